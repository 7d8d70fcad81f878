package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.StatisticOption;
import io.dfs4j.cli.common.Status;
import io.dfs4j.dfs.data.Dataset;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "stats",
        description = "Write figures over time for each cell or element, or over space for each step.",
        footer = {
            "%nExamples:",
            "  dfs stats flood.dfs2 extremes.dfs2 --item Depth --stat max,p95,time-above=0.3",
            "  dfs stats flood.dfsu volume.dfs0 --item Depth --over space --stat integral --polygons ponds.shp"
        })
@SuppressWarnings("NullAway.Init")
final class StatsCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
    Path in;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The file to write: one step or a series, with an item for each figure of each item.")
    Path out;

    @Mixin
    StatisticOption statistics;

    @Mixin
    OverSpaceOptions space;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        boolean overSpace = space.isGiven();
        try (Dataset source = input.dataset(in);
                Progress progress = new Progress("stats")) {
            Dataset chosen = selection.apply(source).withProgress(progress);
            output.writeByLocation(
                    overSpace ? space.apply(chosen, statistics) : chosen.overTime(statistics.chosen()), out, input);
        }
        return Status.OK;
    }
}
