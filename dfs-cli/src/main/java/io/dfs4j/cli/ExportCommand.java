package io.dfs4j.cli;

import io.dfs4j.analysis.Regridding;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = {
            "Write a file in another format.",
            "  .csv      series, or a column for each item and point of a dfs1",
            "  .nc       netCDF with all items and steps: CF, and UGRID for meshes and networks",
            "  .tif      a grid, or a mesh with --cell, with a band for each chosen item and step",
            "  .asc      the same, for one item and step",
            "  .geojson  the elements of a mesh at one step, in WGS 84",
            "  .shp      the same, in the file's own projection",
            "  .mesh     the mesh of a dfsu",
            "A res1d or res11 goes to .csv or .dfs0 with all its series, or to .geojson at one step.",
            "A map has the first step and the top layer, and a raster the first item, unless others are chosen."
        },
        footer = {
            "%nExamples:",
            "  dfs export gauges.dfs0 gauges.csv",
            "  dfs export flood.dfs2 depth.tif --item \"Water depth\" --step -1",
            "  dfs export flood.dfsu depth.tif --cell 10"
        })
@SuppressWarnings("NullAway.Init")
final class ExportCommand implements Callable<Integer> {
    private static final Set<String> RASTERS = Set.of("tif", "tiff", "asc");
    private static final Set<String> FEATURES = Set.of("geojson", "shp");

    @Parameters(index = "0", paramLabel = "IN", description = "A DFS file or a mesh.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write. Its extension gives the format.")
    Path out;

    @Mixin
    RegridOptions regrid;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        String extension = Output.extension(out);
        boolean raster = RASTERS.contains(extension);
        try (Dataset source = input.dataset(in);
                Progress progress = new Progress("export")) {
            Dataset chosen = choose(source, raster || FEATURES.contains(extension));
            if (raster && !selection.hasItems()) {
                chosen = chosen.select(chosen.items().stream().limit(1).toList());
            }
            chosen.withProgress(progress).write(out, output.options(input));
        }
        return Status.OK;
    }

    private Dataset choose(Dataset source, boolean map) {
        if (!regrid.isGiven()) {
            return map ? selection.applyToMap(source) : selection.apply(source);
        }
        if (regrid.cell == null) {
            throw new UserError("--method, --vector and --turn need --cell, which makes a grid");
        }
        return regrid.apply(Regridding.toCells(regrid.cell), source, selection.items(source), items -> {
            Dataset chosen = selection.applyInSpace(selection.applyInTime(items));
            return map ? selection.asMap(chosen) : chosen;
        });
    }
}
