package io.dfs4j.cli;

import io.dfs4j.analysis.Sampling;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** A mixin for {@code --line}. */
final class LineOptions implements Extraction {
    private static final Pattern CORNER = Pattern.compile("\\s*" + Words.NUMBER + "\\s*,\\s*" + Words.NUMBER + "\\s*");

    @Option(
            names = "--line",
            arity = "1..*",
            paramLabel = "X,Y|FILE",
            parameterConsumer = Parser.class,
            description =
                    "A transect, for a dfs1 or CSV: its corners, or a file with one line or with the corners as points.")
    List<String> words = new ArrayList<>();

    @Option(names = "--spacing", paramLabel = "METRES", description = "The distance between the points of --line.")
    @Nullable
    Double spacing;

    private final SamplingOptions how;

    /** Takes one word, and then corners for as long as they come, so that file names may follow. */
    static final class Parser implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete")
        public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
            List<String> words = option.getValue();
            if (args.isEmpty()) {
                throw new ParameterException(command.commandLine(), "--line takes corners as X,Y, or a file");
            }
            do {
                words.add(args.pop());
            } while (!args.isEmpty() && CORNER.matcher(args.peek()).matches());
        }
    }

    LineOptions(SamplingOptions how) {
        this.how = how;
    }

    @Override
    public boolean isGiven() {
        return !words.isEmpty() || spacing != null;
    }

    @Override
    public String usage() {
        return "--line";
    }

    @Override
    public Dataset apply(Dataset source) {
        double[] numbers = Words.numbers(String.join(",", words));
        Path file = numbers.length == 0 && words.size() == 1 ? Path.of(words.get(0)) : null;
        if (file == null && (numbers.length < 4 || numbers.length % 2 != 0)) {
            throw new UserError(
                    "--line takes two or more corners as X,Y, or a file, but got '" + String.join(" ", words) + "'");
        }
        List<Place> corners = file != null
                ? how.reader().line(file, source.geometry().coordinates())
                : IntStream.range(0, numbers.length / 2)
                        .mapToObj(i -> how.place(numbers[2 * i], numbers[2 * i + 1]))
                        .toList();
        return Input.alsoFrom(
                how.apply(spacing == null ? Sampling.line(corners) : Sampling.line(corners, spacing), source), file);
    }
}
