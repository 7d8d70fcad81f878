package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.Finding;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "repair",
        description = "Write a sound file with all that can be saved, and say what was lost.",
        footer = {"%nExample:", "  dfs repair crashed.dfsu saved.dfsu"})
@SuppressWarnings("NullAway.Init")
final class RepairCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "IN", description = "A DFS file whose header can be read.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
    Path out;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        List<Finding> findings = Operations.get(
                "repair", input, output, operations -> operations.repair(in, Operations.dfsName(out, in, in, input)));
        CheckCommand.print(in, findings, spec.commandLine().getOut());
        Set<Finding.Kind> kinds = findings.stream().map(Finding::kind).collect(Collectors.toSet());
        String outcome = kinds.contains(Finding.Kind.CORRUPT_RECORD)
                ? "; lost records hold delete values (0 in short items), and steps with no time are left out"
                : kinds.contains(Finding.Kind.CUT) || kinds.contains(Finding.Kind.CORRUPT_STATIC_ITEM)
                        ? ""
                        : "; nothing was lost";
        try (IDfsFile file = input.open(out)) {
            int steps = file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
            spec.commandLine().getOut().println(out + ": saved " + Words.count(steps, "step") + outcome);
        }
        return Status.OK;
    }
}
