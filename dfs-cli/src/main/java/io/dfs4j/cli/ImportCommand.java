package io.dfs4j.cli;

import io.dfs4j.cli.common.Errors;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.formats.internal.table.CsvImport;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description = {
            "Make a dfs0 of a CSV file.",
            "It takes what 'dfs export' writes, or any table with a time column and named columns of numbers. A name"
                    + " may end in its type and unit, as in: Level [Water Level | meter]"
        },
        footer = {
            "%nExamples:",
            "  dfs import gauge.csv gauge.dfs0",
            "  dfs import log.csv log.dfs0 --date-order dmy --missing -999"
        })
@SuppressWarnings("NullAway.Init")
final class ImportCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "IN", description = "The CSV file.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The dfs0 to write.")
    Path out;

    @Mixin
    TableImportOptions options;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        if (!Files.isRegularFile(in)) {
            throw new UserError(in + (Files.exists(in) ? " is not a regular file" : ": no such file"));
        }
        if (!Output.extension(out).equals("dfs0")) {
            throw new UserError(out + ": import writes a dfs0, so the name must end in .dfs0");
        }
        // The library would warn of times that go back too, under the name of the temporary file.
        System.getProperties().putIfAbsent("org.slf4j.simpleLogger.log.io.dfs4j.dfs", "error");
        // Kept until all is well, so that a failure is one line.
        List<String> notes = new ArrayList<>();
        try (Progress progress = new Progress("import")) {
            output.write(
                    out,
                    List.of(in),
                    temporary -> new CsvImport(in, options.settings(), input.charset(), notes::add, progress)
                            .write(temporary));
        }
        notes.forEach(note -> Errors.note(note, spec.commandLine().getErr()));
        return Status.OK;
    }
}
