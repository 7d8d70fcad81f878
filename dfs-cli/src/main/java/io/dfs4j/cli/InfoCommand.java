package io.dfs4j.cli;

import io.dfs4j.cli.common.Errors;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.info.Summary;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "info",
        description = "Summarise DFS, mesh and PFS files.",
        footer = {"%nExample:", "  dfs info result.dfsu gauge.dfs0"})
@SuppressWarnings("NullAway.Init")
final class InfoCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    Input input;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Any MIKE file, whatever its extension.")
    List<Path> files;

    @Option(names = "--json", description = "Print JSON, with every item: an object for one file, else an array.")
    boolean json;

    @Option(names = "--all", description = "List every item, however many there are.")
    boolean all;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        List<Summary> summaries = new ArrayList<>();
        int status = Status.OK;
        for (Path file : files) {
            try {
                Summary summary = Summary.of(file, input);
                if (!json) {
                    if (!summaries.isEmpty()) {
                        out.println();
                    }
                    summary.print(out, all);
                }
                summaries.add(summary);
            } catch (RuntimeException e) {
                status = Errors.report(e, spec.commandLine().getErr());
            }
        }
        if (json && (files.size() > 1 || !summaries.isEmpty())) {
            out.println(Summary.toJson(summaries, files.size() > 1));
        }
        return status;
    }
}
