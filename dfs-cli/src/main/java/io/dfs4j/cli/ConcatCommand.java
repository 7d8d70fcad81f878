package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.ops.OutputFile;
import io.dfs4j.dfs.ops.Overlap;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "concat",
        description = "Join DFS files in time order.",
        footer = {"%nExample:", "  dfs concat january.dfs2 february.dfs2 winter.dfs2 --overlap last"})
@SuppressWarnings("NullAway.Init")
final class ConcatCommand implements Callable<Integer> {
    enum Winner {
        FIRST,
        LAST
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "IN... OUT",
            hideParamSyntax = true,
            description =
                    "Two or more files with the same items and geometry, in any order, and then the file to write.")
    List<Path> files;

    @Option(
            names = "--overlap",
            paramLabel = "first|last",
            description =
                    "Where times overlap, keep the steps of the file that starts first, or last. Else an overlap is refused.")
    @Nullable
    Winner winner;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        if (files.size() < 3) {
            throw new UserError("concat needs two or more inputs, and then the output; see 'dfs concat --help'");
        }
        List<Path> inputs = files.subList(0, files.size() - 1);
        Path out = files.get(inputs.size());
        Overlap overlap =
                winner == null ? Overlap.REFUSE : winner == Winner.FIRST ? Overlap.KEEP_FIRST : Overlap.KEEP_LAST;
        // The operation sees only temporary files where there is a selection, and so cannot guard the inputs itself.
        OutputFile.create(out, inputs, output.isForced()).close();
        try (SelectedFiles selected = new SelectedFiles(input, selection)) {
            List<Path> needed = selection.hasPeriod()
                    ? inputs.stream().filter(this::reachesPeriod).toList()
                    : inputs;
            if (needed.isEmpty()) {
                throw new UserError("none of the " + inputs.size() + " inputs has a step in the selected time range");
            }
            List<Path> parts = needed.stream().map(selected::of).toList();
            Operations.dfsName(out, parts.get(0), needed.get(0), input);
            return selected.run(() ->
                    Operations.run("concat", input, output, operations -> operations.concat(parts, out, overlap)));
        }
    }

    private boolean reachesPeriod(Path file) {
        try (Dataset source = input.dataset(file)) {
            return selection.keepsAny(source.times());
        }
    }
}
