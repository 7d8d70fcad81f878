package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.ItemChoice;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.csv.CsvExport;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Write a dfs0 as CSV.",
        footer = {"%nExample:", "  dfs export gauge.dfs0 gauge.csv"})
@SuppressWarnings("NullAway.Init")
final class ExportCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "A dfs0.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The .csv file to write.")
    Path out;

    @Option(names = "--item", paramLabel = "N|NAME", description = "An item, by number from 1 or by name. May repeat.")
    List<String> items = new ArrayList<>();

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        if (!Output.extension(out).equals("csv")) {
            throw new UserError(out + ": the name must end in .csv");
        }
        try (IDfsFile file = input.open(in);
                Progress progress = new Progress("export")) {
            int steps = file.getFileInfo().getTimeAxis().getNumberOfTimeSteps();
            var chosen = ItemChoice.numbers(file, items).stream()
                    .map(number -> file.getItemInfo().get(number - 1))
                    .toList();
            output.write(out, List.of(in), temporary -> CsvExport.write(file, chosen, 0, steps, temporary, progress));
        }
        return Status.OK;
    }
}
