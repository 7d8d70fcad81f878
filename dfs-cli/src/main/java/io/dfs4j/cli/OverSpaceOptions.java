package io.dfs4j.cli;

import io.dfs4j.analysis.AreaStatistic;
import io.dfs4j.analysis.OverSpace;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.PolygonFiles;
import io.dfs4j.cli.common.StatisticOption;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.cli.common.Words;
import io.dfs4j.dfs.data.Dataset;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin of {@code dfs stats} for {@code --over space}. */
final class OverSpaceOptions {
    @Option(
            names = "--over",
            paramLabel = "time|space",
            description = "Over space, write a series of the min, max, mean and integral, weighted by area. --stat then"
                    + " takes those, and std, sum, area, median and a percentile.")
    @Nullable
    String over;

    @Option(
            names = "--polygons",
            paramLabel = "FILE",
            description = "With --over space, a series for each polygon of a shapefile or GeoJSON.")
    @Nullable
    Path polygons;

    @Option(names = "--name-field", paramLabel = "NAME", description = "The attribute that names the polygons.")
    @Nullable
    String nameField;

    boolean isGiven() {
        boolean space = "space".equalsIgnoreCase(over);
        if (!space && over != null && !over.equalsIgnoreCase("time")) {
            throw new UserError("--over takes time or space, but got '" + over + "'");
        }
        if ((polygons != null && !space) || (nameField != null && polygons == null)) {
            throw new UserError("--name-field needs --polygons, and that needs --over space");
        }
        return space;
    }

    Dataset apply(Dataset source, StatisticOption statistics) {
        OverSpace figures = OverSpace.of(
                statistics.names().stream().map(OverSpaceOptions::parse).toArray(AreaStatistic[]::new));
        if (polygons == null) {
            return figures.apply(source);
        }
        return Input.alsoFrom(
                figures.forEach(PolygonFiles.each(polygons, nameField, source)).apply(source), polygons);
    }

    private static AreaStatistic parse(String name) {
        if (name.matches("p" + Words.NUMBER) || name.equals("median")) {
            return AreaStatistic.percentile(name.equals("median") ? 50 : Double.parseDouble(name.substring(1)));
        }
        return Stream.of(
                        AreaStatistic.MIN,
                        AreaStatistic.MAX,
                        AreaStatistic.MEAN,
                        AreaStatistic.STD,
                        AreaStatistic.SUM,
                        AreaStatistic.INTEGRAL,
                        AreaStatistic.AREA)
                .filter(statistic -> statistic.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UserError("over space, --stat takes min, max, mean, integral, area, std, sum,"
                        + " median and a percentile such as p95, but got '" + name + "'"));
    }
}
