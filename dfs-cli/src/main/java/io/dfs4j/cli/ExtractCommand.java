package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "extract",
        description = "Write the series at places of a line, grid, mesh or network, as dfs0 or CSV.",
        footer = {
            "%nExamples:",
            "  dfs extract result.dfsu gauges.csv --lonlat --point 12.6,55.7 --point 12.7,55.9",
            "  dfs extract result.dfsu gauges.dfs0 --points stations.csv --interpolate",
            "  dfs extract waves.dfsu along.csv --track satellite.csv",
            "  dfs extract result.dfsu section.dfs1 --line 340000,6160000 360000,6160000",
            "  dfs extract sewer.res1d levels.csv --item WaterLevel --node B4.1200 --reach Main:120"
        })
@SuppressWarnings("NullAway.Init")
final class ExtractCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "A dfs1, dfs2, dfs3, dfsu, res1d or res11.")
    Path in;

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "The .dfs0 or .csv file to write; for --line a .dfs1 or .csv.")
    Path out;

    @Mixin
    SamplingOptions points = new SamplingOptions();

    @Mixin
    PointFileOptions pointFile = new PointFileOptions(points);

    @Mixin
    TrackOptions track = new TrackOptions(points);

    @Mixin
    LineOptions line = new LineOptions(points);

    @Mixin
    NetworkPlaceOptions network;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        List<Extraction> ways = List.of(points, pointFile, track, line, network);
        List<Extraction> given = ways.stream().filter(Extraction::isGiven).toList();
        if (given.size() != 1) {
            throw new UserError("say where to extract, with one of "
                    + ways.stream().map(Extraction::usage).collect(Collectors.joining("; "))
                    + "; see 'dfs extract --help'");
        }
        if (network.isGiven() && points.interpolate) {
            throw new UserError("--interpolate is for lines, grids and meshes, not for the places of a network");
        }
        try (Dataset source = input.dataset(in);
                Dataset result = given.get(0).apply(selection.apply(source));
                Progress progress = new Progress("extract")) {
            result.withProgress(progress).write(out, output.options(input));
        }
        return Status.OK;
    }
}
