package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "stats",
        description = "Write the min, max and mean over time of each cell or element.",
        footer = {"%nExample:", "  dfs stats flood.dfs2 extremes.dfs2 --item Depth"})
@SuppressWarnings("NullAway.Init")
final class StatsCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "Any DFS file.")
    Path in;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write: one step, with three items for each of IN.")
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
                "stats",
                input,
                output.isForced(),
                operations -> operations.stats(in, Operations.dfsName(out, in, input), selection.of(in, input)));
    }
}
