package io.dfs4j.cli;

import io.dfs4j.analysis.Calculation;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "calc",
        description = "Compute items from formulas: shift, scale, combine, mask, or change a unit.",
        footer = {
            "%nAn item is {NAME} or {NUMBER}; x, y and bed say where a value lies, and gap is a missing value.",
            "Operators: + - * / ^ < <= > >= == != and or not. Functions: if(test, then, else), isgap, min, max,",
            "abs, sqrt, hypot, mod, round, exp, ln, log10, sin, cos, atan2 and others.",
            "With --item, OUT has only those items of IN, and the computed ones.",
            "%nExamples:",
            "  dfs calc in.dfsu out.dfsu 'Speed [Current Speed | m/s] = hypot({U velocity}, {V velocity})'",
            "  dfs calc in.dfs2 out.dfs2 '{1} = {1} - 0.35' '{2} [ft]'",
            "  dfs calc new.dfs2 out.dfs2 'Rise = max({1} - {old:1}, 0)' --with old=old.dfs2"
        })
@SuppressWarnings("NullAway.Init")
final class CalcCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "IN", description = "The file to read.")
    Path in;

    @Parameters(index = "1", paramLabel = "OUT", description = "The file to write.")
    Path out;

    @Parameters(
            index = "2..*",
            arity = "1..*",
            paramLabel = "FORMULA",
            description = "NAME [TYPE | UNIT] = EXPRESSION. It replaces the item of that name, or adds one.")
    List<String> formulas;

    @Option(
            names = "--with",
            paramLabel = "NAME=FILE",
            description = "A further file, whose items are {NAME:ITEM}. One of a single step serves every step, and"
                    + " a time series every cell. May repeat.")
    List<String> further = new ArrayList<>();

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        List<Dataset> opened = new ArrayList<>();
        try (Dataset source = input.dataset(in);
                Progress progress = new Progress("calc")) {
            Calculation calculation = Calculation.of(formulas.toArray(String[]::new));
            for (String named : further) {
                String[] parts = named.split("=", 2);
                if (parts.length != 2) {
                    throw new UserError("--with takes NAME=FILE, but got '" + named + "'");
                }
                Dataset other = input.dataset(Path.of(parts[1]));
                opened.add(other);
                calculation = calculation.with(parts[0].strip(), other);
            }
            // Items, layers and areas are chosen of the result, so that formulas see the file's own numbers and places.
            if (selection.hasItems()) {
                selection.itemNames().forEach(name -> SelectionOptions.refuseNumberInNetwork(source, name));
                calculation = calculation.keeping(selection.itemNames().toArray(String[]::new));
            }
            Dataset result = calculation.apply(selection.applyInTime(source));
            output.write(selection.applyInSpace(result).withProgress(progress), out, input);
        } finally {
            opened.forEach(Dataset::close);
        }
        return Status.OK;
    }
}
