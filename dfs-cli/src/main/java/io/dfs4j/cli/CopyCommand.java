package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.InputKind;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.Status;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.ops.Selection;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "copy",
        description = "Copy some items, steps, a layer or an area of a file.",
        footer = {"%nExample:", "  dfs copy year.dfsu march.dfsu --item 1 --from 2024-03-01 --to 2024-04-01"})
@SuppressWarnings("NullAway.Init")
final class CopyCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
    Path out;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        // A plain copy asks nothing of the geometry, and so also serves a file whose mesh is damaged.
        if (!selection.isGiven()
                && InputKind.of(in) == InputKind.DFS
                && Output.extension(in).equals(Output.extension(out))) {
            return Operations.run("copy", input, output, operations -> operations.copy(in, out, Selection.all()));
        }
        try (Dataset source = input.dataset(in);
                Progress progress = new Progress("copy")) {
            output.write(selection.apply(source).withProgress(progress), out, input);
        }
        return Status.OK;
    }
}
