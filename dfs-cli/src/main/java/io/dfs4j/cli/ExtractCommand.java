package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.Location;
import io.dfs4j.dfs.ops.OutputFile;
import io.dfs4j.dfs.ops.Selection;
import io.dfs4j.formats.internal.table.CsvExport;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "extract",
        description = "Write the series at points of a grid or mesh, as dfs0 or CSV.",
        footer = {"%nExample:", "  dfs extract result.dfsu gauges.csv --lonlat --point 12.6,55.7 --point 12.7,55.9"})
@SuppressWarnings("NullAway.Init")
final class ExtractCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "A dfs2, dfs3 or dfsu.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The .dfs0 or .csv file to write.")
    Path out;

    @Mixin
    Points points;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        String extension = Output.extension(out);
        if (!extension.equals("dfs0") && !extension.equals("csv")) {
            throw new UserError(out + ": the name must end in .dfs0 or .csv");
        }
        Selection selected = selection.of(in, input);
        List<Location> locations;
        try (IDfsFile file = input.open(in)) {
            locations = points.locate(file);
        }
        if (extension.equals("dfs0")) {
            return extract(out, output.isForced(), selected, locations);
        }
        output.write(out, List.of(in), csv -> {
            // Never committed: it is here for its temporary file, which goes however the command ends.
            try (OutputFile series = OutputFile.create(csv, List.of(), true)) {
                extract(series.getTemporaryPath(), true, selected, locations);
                try (IDfsFile file = input.open(series.getTemporaryPath());
                        Progress progress = new Progress("write CSV")) {
                    int steps = file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
                    CsvExport.write(file, file.getItemInfo(), 0, steps, csv, progress);
                }
            }
        });
        return Status.OK;
    }

    private int extract(Path dfs0, boolean force, Selection selected, List<Location> locations) {
        return Operations.run("extract", input, force, operations -> operations.extract(in, dfs0, selected, locations));
    }
}
