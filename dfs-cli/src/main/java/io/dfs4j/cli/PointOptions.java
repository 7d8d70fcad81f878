package io.dfs4j.cli;

import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** A mixin for {@code --point} and {@code --lonlat}. */
final class PointOptions implements Extraction {
    private static final Pattern POINT =
            Pattern.compile("\\s*(" + Words.NUMBER + ")\\s*(?:,\\s*(" + Words.NUMBER + ")\\s*)?");

    /** The y is NaN for a position along a line. */
    record Point(String name, double x, double y) {}

    @Option(
            names = "--point",
            arity = "1..*",
            paramLabel = "X,Y",
            parameterConsumer = Parser.class,
            description =
                    "Points in the file's map coordinates. Each gives the cell or element that holds it. In a dfs1"
                            + " a point is one distance along the line, and in a spectrum a frequency and a direction.")
    List<Point> points = new ArrayList<>();

    @Option(names = "--lonlat", description = "The points are longitude,latitude in degrees, on the file's datum.")
    boolean lonLat;

    /** Takes points for as long as they come and are of one form, so that file names may follow them. */
    static final class Parser implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete")
        public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
            List<Point> points = option.getValue();
            int before = points.size();
            Matcher next = POINT.matcher("");
            while (!args.isEmpty()
                    && next.reset(args.peek()).matches()
                    && (points.size() == before
                            || Double.isNaN(points.get(before).y()) == (next.group(2) == null))) {
                args.pop();
                boolean single = next.group(2) == null;
                points.add(new Point(
                        single ? next.group(1) : next.group(1) + "," + next.group(2),
                        Double.parseDouble(next.group(1)),
                        single ? Double.NaN : Double.parseDouble(next.group(2))));
            }
            if (points.size() == before) {
                throw new ParameterException(
                        command.commandLine(),
                        "--point takes X,Y, such as 12.5,55.7"
                                + (args.isEmpty() ? "" : ", but got '" + args.peek() + "'"));
            }
        }
    }

    @Override
    public boolean isGiven() {
        return !points.isEmpty();
    }

    @Override
    public String usage() {
        return "--point";
    }

    List<Place> places() {
        return points.stream().map(point -> place(point).named(point.name())).toList();
    }

    private Place place(Point point) {
        if (Double.isNaN(point.y()) && lonLat) {
            throw new UserError("--lonlat takes points as longitude,latitude, but got " + point.name());
        }
        return Double.isNaN(point.y())
                ? Place.along(point.x())
                : lonLat ? Place.lonLat(point.x(), point.y()) : Place.xy(point.x(), point.y());
    }

    @Override
    public Dataset apply(Dataset source) {
        return source.at(places());
    }
}
