package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.Status;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Statistic;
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
    @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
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
        try (Dataset source = input.dataset(in);
                Progress progress = new Progress("stats")) {
            Dataset chosen = selection.apply(source).withProgress(progress);
            output.write(chosen.overTime(Statistic.MIN, Statistic.MAX, Statistic.MEAN), out, input);
        }
        return Status.OK;
    }
}
