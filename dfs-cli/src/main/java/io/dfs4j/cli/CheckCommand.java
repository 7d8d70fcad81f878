package io.dfs4j.cli;

import io.dfs4j.cli.common.Errors;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.InputKind;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Status;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.ops.Finding;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = {
            "Read all of a file, and report what is wrong with it.",
            "The status is 0 if all are sound, 1 if one needs repair, and 2 if one cannot be opened."
        },
        footer = {"%nExample:", "  dfs check result.dfsu"})
@SuppressWarnings("NullAway.Init")
final class CheckCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "DFS files. A mesh or PFS file is only parsed.")
    List<Path> files;

    @Mixin
    Input input;

    @Override
    public Integer call() {
        int status = Status.OK;
        for (Path file : files) {
            try {
                List<Finding> findings = check(file);
                print(file, findings, spec.commandLine().getOut());
                if (findings.stream().anyMatch(Finding::isFault)) {
                    status = Math.max(status, Status.FOUND);
                } else {
                    spec.commandLine().getOut().println(file + ": OK");
                }
            } catch (RuntimeException e) {
                status = Errors.report(e, spec.commandLine().getErr());
            }
        }
        return status;
    }

    private List<Finding> check(Path file) {
        switch (InputKind.of(file)) {
            case DFS -> {
                return Operations.get("check", input, new Output(), operations -> operations.check(file));
            }
            case MESH -> MeshFile.readMesh(file);
            case OTHER -> {
                try (Dataset dataset = input.dataset(file)) {
                    for (int step = 0; step < dataset.times().size(); step++) {
                        for (Item item : dataset.items()) {
                            dataset.read(item, step);
                        }
                    }
                }
            }
            case PFS -> input.openPfs(file).close();
        }
        return List.of();
    }

    static void print(Path file, List<Finding> findings, PrintWriter out) {
        for (Finding finding : findings) {
            out.println(Errors.oneLine(file + ": " + (finding.isFault() ? "" : "note: ") + finding.message()));
        }
    }
}
