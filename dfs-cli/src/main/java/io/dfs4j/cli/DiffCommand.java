package io.dfs4j.cli;

import io.dfs4j.cli.common.Errors;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.ops.Comparison;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "diff",
        description = {
            "Report how two files differ, or write A - B.",
            "With no OUT, the status is 0 if they are equal, 1 if they differ, and 2 on an error."
        },
        footer = {"%nExample:", "  dfs diff before.dfs2 after.dfs2 --tolerance 0.001"})
@SuppressWarnings("NullAway.Init")
final class DiffCommand implements Callable<Integer> {
    private static final int MOST_LINES = 20;

    @Spec
    CommandSpec spec;

    @Parameters(index = "0", paramLabel = "A", description = "The first file.")
    Path a;

    @Parameters(index = "1", paramLabel = "B", description = "The file to compare with, or to subtract.")
    Path b;

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "OUT",
            description = "The file to write A - B to. What is missing in either is missing there.")
    @Nullable
    Path out;

    @Option(
            names = "--tolerance",
            paramLabel = "X",
            description = "For the report: the largest absolute difference that counts as equal. Default: 0.")
    double tolerance;

    @Mixin
    SelectionOptions selection;

    @Mixin
    Input input;

    @Mixin
    Output output;

    @Override
    public Integer call() {
        Path target = out;
        if (target != null) {
            if (tolerance != 0) {
                throw new UserError("--tolerance is for the report; leave it out to write " + target);
            }
            try (Dataset first = input.dataset(a);
                    Dataset second = input.dataset(b);
                    Progress progress = new Progress("diff")) {
                output.write(
                        selection.apply(first).minus(selection.apply(second)).withProgress(progress), target, input);
            }
            return Status.OK;
        }
        Comparison comparison;
        try (SelectedFiles files = new SelectedFiles(input, selection)) {
            comparison = files.run(() -> Operations.get(
                    "diff", input, output, operations -> operations.compare(files.of(a), files.of(b), tolerance)));
        }
        print(comparison.headerDifferences());
        print(comparison.itemDifferences().stream().map(DiffCommand::describe).toList());
        if (selection.isGiven() && !comparison.isEqual()) {
            Errors.note(
                    "these items, steps and indices count within the selection",
                    spec.commandLine().getErr());
        }
        String within = tolerance == 0 ? "" : ", with a tolerance of " + Words.number(tolerance);
        spec.commandLine()
                .getOut()
                .println(a + " and " + b + (comparison.isEqual() ? " are equal" : " differ") + within);
        return comparison.isEqual() ? Status.OK : Status.FOUND;
    }

    private void print(List<String> lines) {
        PrintWriter report = spec.commandLine().getOut();
        lines.stream().limit(MOST_LINES).map(Errors::oneLine).forEach(report::println);
        if (lines.size() > MOST_LINES) {
            report.println("and " + (lines.size() - MOST_LINES) + " more like these");
        }
    }

    private static String describe(Comparison.ItemDifference item) {
        String place = " at step " + item.timeStepIndex() + ", index " + item.valueIndex();
        String missing = Words.count(item.missingCount(), "value") + " missing in one file only";
        return "item " + item.itemNumber() + " (" + item.name() + "): "
                + (item.differingCount() == 0
                        ? missing + ", the first" + place
                        : Words.count(item.differingCount(), "different value") + ", by up to "
                                + Words.number(item.maxDifference()) + place
                                + (item.missingCount() == 0 ? "" : "; " + missing));
    }
}
