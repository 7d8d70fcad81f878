package io.dfs4j.cli.common;

import io.dfs4j.dfs.data.Statistic;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** A mixin for {@code --stat}. */
public final class StatisticOption {
    private static final String NAMES =
            "min, max, mean, sum, std, median, a percentile such as p95, time-of-max and time-above=LEVEL";
    private static final String ABOVE = "time-above=";

    @Option(
            names = "--stat",
            split = ",",
            paramLabel = "STAT",
            description = "The figures to take, an item for each in this order: " + NAMES + ". Times are in seconds.")
    List<String> names = new ArrayList<>();

    public boolean isGiven() {
        return !names.isEmpty();
    }

    /** As they were given, in lower case. */
    public List<String> names() {
        return names.stream().map(name -> name.strip().toLowerCase(Locale.ROOT)).toList();
    }

    /** The min, max and mean unless others are given. */
    public Statistic[] chosen() {
        return isGiven()
                ? names().stream().map(StatisticOption::parse).toArray(Statistic[]::new)
                : new Statistic[] {Statistic.MIN, Statistic.MAX, Statistic.MEAN};
    }

    private static Statistic parse(String name) {
        if (name.matches("p" + Words.NUMBER)) {
            return Statistic.percentile(Double.parseDouble(name.substring(1)));
        }
        if (name.matches(ABOVE + Words.NUMBER)) {
            return Statistic.timeAbove(Double.parseDouble(name.substring(ABOVE.length())));
        }
        return switch (name) {
            case "min" -> Statistic.MIN;
            case "max" -> Statistic.MAX;
            case "mean" -> Statistic.MEAN;
            case "sum" -> Statistic.SUM;
            case "std" -> Statistic.STD;
            case "median" -> Statistic.percentile(50);
            case "time-of-max" -> Statistic.TIME_OF_MAX;
            default -> throw new UserError("--stat takes " + NAMES + ", but got '" + name + "'");
        };
    }
}
