package io.dfs4j.cli;

import io.dfs4j.analysis.Resampling;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Lengths;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.StatisticOption;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.TemporalAmount;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "resample",
        description = "Change the time step, fill short gaps, or take daily, monthly or yearly figures.",
        footer = {
            "%nValues are interpolated linearly, and directions the short way round. Totals and means of steps keep",
            "their volume. A LENGTH is as 30s, 15min, 6h, 1d or 2weeks; --every also takes month, 3months and year.",
            "%nExamples:",
            "  dfs resample gauge.dfs0 even.dfs0 --every 15min --max-gap 2h",
            "  dfs resample result.dfsu monthly.dfsu --every month --stat mean,max"
        })
@SuppressWarnings("NullAway.Init")
final class ResampleCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
    Path out;

    @Option(names = "--every", paramLabel = "LENGTH", description = "The new time step, or the period of --stat.")
    @Nullable
    String every;

    @Option(names = "--like", paramLabel = "FILE", description = "Take the times of another file.")
    @Nullable
    Path like;

    @Option(
            names = "--max-gap",
            paramLabel = "LENGTH",
            description = "Interpolate between known values that are at most so far apart, and between no others.")
    @Nullable
    String maxGap;

    @Mixin
    StatisticOption statistics;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        if (every != null ? like != null : like == null && maxGap == null) {
            throw new UserError("give either --every or --like, or --max-gap alone to fill gaps");
        }
        if (statistics.isGiven() && every == null) {
            throw new UserError("--stat needs a period, such as --every day");
        }
        try (Dataset source = input.dataset(in);
                Dataset model = like == null ? null : input.dataset(like);
                Progress progress = new Progress("resample")) {
            Dataset chosen = selection.apply(source);
            Resampling resampling =
                    every != null ? every(every) : Resampling.like((model == null ? chosen : model).times());
            if (maxGap != null) {
                resampling = resampling.maxGap(Lengths.duration("--max-gap", maxGap));
            }
            Dataset result = statistics.isGiven()
                    ? resampling.statistics(statistics.chosen()).apply(chosen.withProgress(progress))
                    : resampling.apply(chosen).withProgress(progress);
            output.write(Input.alsoFrom(result, like), out, input);
        }
        return Status.OK;
    }

    private static Resampling every(String text) {
        TemporalAmount length = Lengths.parse("--every", text);
        return length instanceof Period months ? Resampling.every(months) : Resampling.every((Duration) length);
    }
}
