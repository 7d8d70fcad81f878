package io.dfs4j.cli;

import io.dfs4j.cli.common.Errors;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = {
            "Make a DFS file of a table (CSV, xlsx), netCDF, a raster (GeoTIFF, ESRI ASCII) or XYZ points.",
            "A table is what 'dfs export' writes, or any with a time and named columns of numbers. A name may end"
                    + " in its unit, or its type and unit, as in: Level [Water Level | meter]"
        },
        footer = {
            "%nExamples:",
            "  dfs import gauge.csv gauge.dfs0",
            "  dfs import era5.nc wind.dfs2 --item u10 --item v10",
            "  dfs import terrain.tif bed.dfs2 --bathymetry 10",
            "  dfs import survey.xyz new.mesh --like old.mesh",
            "  dfs import log.xlsx log.dfs0 --missing -999 --quantity \"H=Water Level | m\""
        })
@SuppressWarnings("NullAway.Init")
final class ImportCommand implements Callable<Integer> {
    private static final int PROBE = 4096;

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write, such as a dfs0.")
    Path out;

    @Option(
            names = "--quantity",
            paramLabel = "NAME=TYPE|UNIT",
            description =
                    "The EUM type and unit of a column or variable, as in \"Rain=Rainfall | mm | step accumulated\". May repeat.")
    List<String> quantities = new ArrayList<>();

    @Mixin
    TableImportOptions table;

    @Mixin
    GisImportOptions gis;

    @Mixin
    BathymetryOption bathymetry;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        ImportSource source = source();
        // The writer would warn of times that go back too, under the name of a temporary file.
        System.getProperties()
                .putIfAbsent("org.slf4j.simpleLogger.log.io.dfs4j.dfs.internal.records.RecordWriter", "error");
        // Kept until all is well, so that a failure is one line.
        List<String> notes = new ArrayList<>();
        Charset codePage = Output.extension(out).startsWith("dfs") ? input.charset() : null;
        try (Progress progress = new Progress("import");
                Dataset dataset = source.open(new ImportRequest(
                        in,
                        selection.itemNames(),
                        quantities.stream().map(ImportCommand::pair).toList(),
                        codePage,
                        notes::add,
                        progress))) {
            Dataset chosen = source.choosesItems(in)
                    ? selection.applyInSpace(selection.applyInTime(dataset))
                    : selection.apply(dataset);
            bathymetry.apply(chosen).withProgress(progress).write(out, output.options(input));
        }
        notes.forEach(note -> Errors.note(note, spec.commandLine().getErr()));
        return Status.OK;
    }

    /** The source that reads the input. An option of any other is refused. */
    private ImportSource source() {
        byte[] start = start();
        List<CommandSpec> mixins = spec.mixins().values().stream()
                .filter(mixin -> mixin.userObject() instanceof ImportSource)
                .toList();
        ImportSource source = mixins.stream()
                .map(mixin -> (ImportSource) mixin.userObject())
                .filter(any -> any.reads(in, start))
                .findFirst()
                .orElse(table);
        List<String> foreign = mixins.stream()
                .filter(mixin -> !source.equals(mixin.userObject()))
                .flatMap(mixin -> mixin.options().stream())
                .map(OptionSpec::longestName)
                .filter(spec.commandLine().getParseResult()::hasMatchedOption)
                .toList();
        if (!foreign.isEmpty()) {
            throw new UserError(in + ": this kind of file takes no " + String.join(", ", foreign));
        }
        return source;
    }

    private byte[] start() {
        if (!Files.isRegularFile(in)) {
            throw new UserError(in + (Files.exists(in) ? " is not a regular file" : ": no such file"));
        }
        try (InputStream bytes = Files.newInputStream(in)) {
            return bytes.readNBytes(PROBE);
        } catch (IOException e) {
            throw Errors.cannotRead(in, e);
        }
    }

    private static Map.Entry<String, String> pair(String quantity) {
        int at = quantity.lastIndexOf('=');
        if (at < 1) {
            throw new UserError("--quantity takes such as \"Level=Water Level | m\", but got " + quantity);
        }
        return Map.entry(quantity.substring(0, at).strip(), quantity.substring(at + 1));
    }
}
