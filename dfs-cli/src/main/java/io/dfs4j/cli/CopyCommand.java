package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "copy",
        description = "Copy some items and steps of a DFS file.",
        footer = {"%nExample:", "  dfs copy year.dfsu march.dfsu --item 1 --from 2024-03-01 --to 2024-04-01"})
@SuppressWarnings("NullAway.Init")
final class CopyCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "Any DFS file.")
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
        return Operations.run(
                "copy",
                input,
                output.isForced(),
                operations -> operations.copy(in, Operations.dfsName(out, in, input), selection.of(in, input)));
    }
}
