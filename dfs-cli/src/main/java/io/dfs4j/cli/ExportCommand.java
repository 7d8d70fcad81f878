package io.dfs4j.cli;

import io.dfs4j.cli.common.Errors;
import io.dfs4j.cli.common.FileKind;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.ItemChoice;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.gis.DfsuSlice;
import io.dfs4j.cli.gis.GeoJson;
import io.dfs4j.cli.gis.GeoTiff;
import io.dfs4j.cli.gis.MeshLayer;
import io.dfs4j.cli.gis.Slice;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.formats.internal.table.CsvExport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = {
            "Write a file as CSV, GeoTIFF or GeoJSON.",
            "  .csv      a dfs0, with all its steps and items",
            "  .tif      one step and item of a dfs2, or of a layer of a dfs3",
            "  .geojson  the elements of a mesh, or of one step and layer of a dfsu, in WGS 84"
        },
        footer = {
            "%nExamples:",
            "  dfs export gauges.dfs0 gauges.csv",
            "  dfs export flood.dfs2 depth.tif --item \"Water depth\" --step -1"
        })
@SuppressWarnings("NullAway.Init")
final class ExportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "IN", description = "A DFS file or a mesh.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write. Its extension gives the format.")
    Path out;

    @Option(
            names = "--item",
            paramLabel = "N|NAME",
            description = "An item, by number from 1 or by name. May repeat. Default: all, or for .tif the first.")
    List<String> items = new ArrayList<>();

    @Mixin
    Slice slice;

    @Mixin
    Input input;

    @Mixin
    Output output;

    private boolean unshifted;

    @Override
    public Integer call() {
        try (Progress progress = new Progress("export")) {
            Output.Content content = switch (Output.extension(out)) {
                case "csv" -> temporary -> csv(temporary, progress);
                case "tif", "tiff" -> this::geoTiff;
                case "geojson" -> temporary -> geoJson(temporary, progress);
                default -> throw new UserError(out + ": the name must end in .csv, .tif or .geojson");
            };
            output.write(out, List.of(in), content);
        }
        input.noteUncountedSteps(in, spec.commandLine().getErr());
        if (unshifted) {
            Errors.note(
                    "the projection of " + in
                            + " gives no shift from its datum to WGS 84 (TOWGS84), so positions may be off by hundreds of metres",
                    spec.commandLine().getErr());
        }
        return Status.OK;
    }

    private IDfsFile open() {
        if (FileKind.of(in) == FileKind.MESH) {
            throw new UserError(in + " is a mesh, which goes to .geojson");
        }
        return input.open(in);
    }

    private void csv(Path target, Progress progress) throws IOException {
        try (IDfsFile file = open()) {
            slice.layer().requireNone(in.toString());
            List<IDfsDynamicItemInfo> chosen = ItemChoice.numbers(file, items).stream()
                    .map(number -> file.getItemInfo().get(number - 1))
                    .toList();
            int from = slice.hasStep() ? slice.step(file) : 0;
            int to = slice.hasStep()
                    ? from + 1
                    : file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
            CsvExport.write(file, chosen, from, to, target, progress);
        }
    }

    private void geoTiff(Path target) throws IOException {
        if (items.size() > 1) {
            throw new UserError(out + " takes one item; give --item once");
        }
        try (IDfsFile file = open()) {
            GeoTiff.write(file, ItemChoice.number(file, items.isEmpty() ? "1" : items.get(0)), slice, target);
        }
    }

    private void geoJson(Path target, Progress progress) throws IOException {
        MeshLayer mesh;
        String time = "";
        if (FileKind.of(in) == FileKind.MESH) {
            mesh = MeshLayer.of(MeshFile.readMesh(in), in.toString(), items, slice);
        } else {
            try (IDfsFile file = input.open(in)) {
                DfsuSlice dfsu = DfsuSlice.of(file, slice);
                mesh = dfsu.flat(dfsu.items(items));
                time = slice.time(file);
            }
        }
        GeoJson json = new GeoJson(mesh, in.toString());
        json.write(target, time, progress);
        unshifted = json.lacksDatumShift();
    }
}
