package io.dfs4j.analysis.internal.area;

import io.dfs4j.analysis.internal.space.Blend;
import io.dfs4j.analysis.internal.space.SeriesRows;
import io.dfs4j.analysis.internal.space.SpaceMessages;
import io.dfs4j.dfs.data.Area;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.math.Meridians;
import io.dfs4j.dfs.internal.naming.Notes;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The figures of some areas, from one read of each item and step. */
public final class AreaSeries implements SeriesRows.Rows {
    private final Dataset source;
    private final List<List<AreaFigure>> figures;
    private final double[] cellAreas;
    private final List<int[]> members;

    private AreaSeries(Dataset source, List<List<AreaFigure>> figures, List<int[]> members) {
        this.source = source;
        this.figures = figures;
        this.members = members;
        cellAreas = source.geometry().areas();
    }

    /** With no areas, the figures are those of the whole. */
    public static Dataset of(Dataset source, Function<Item, List<AreaFigure>> choice, List<Area> areas) {
        SpaceMessages.requireFlatMap(source);
        Blend.noteUntypedAngles(source);
        List<String> suffixes = areas.isEmpty()
                ? List.of("")
                : IntStream.range(0, areas.size())
                        .mapToObj(i -> " in " + name(areas, i))
                        .toList();
        List<List<Item>> groups = source.items().stream()
                .map(item -> choice.apply(item).stream()
                        .map(figure -> figure.describe(item))
                        .flatMap(result -> suffixes.stream().map(suffix -> result.withName(result.name() + suffix)))
                        .toList())
                .toList();
        List<int[]> members = areas.isEmpty()
                ? List.of(IntStream.range(0, source.geometry().size()).toArray())
                : membersOf(source, areas);
        return SeriesRows.of(
                source,
                groups,
                new AreaSeries(source, source.items().stream().map(choice).toList(), members));
    }

    private static String name(List<Area> areas, int index) {
        return areas.get(index).name().isEmpty()
                ? Integer.toString(index + 1)
                : areas.get(index).name();
    }

    private static List<int[]> membersOf(Dataset source, List<Area> areas) {
        Geometry geometry = source.geometry();
        boolean degrees = geometry.coordinates().isGeographic();
        double[] x =
                IntStream.range(0, geometry.size()).mapToDouble(geometry::x).toArray();
        double[] y =
                IntStream.range(0, geometry.size()).mapToDouble(geometry::y).toArray();
        List<int[]> members = areas.stream()
                .map(area -> IntStream.range(0, x.length)
                        .filter(i -> area.contains(x[i], y[i])
                                || (degrees && area.contains(Meridians.otherWayRound(x[i]), y[i])))
                        .toArray())
                .toList();
        int[] empty = IntStream.range(0, areas.size())
                .filter(i -> members.get(i).length == 0)
                .toArray();
        if (empty.length == areas.size()) {
            throw new IllegalArgumentException("no cell or element has its centre in any of the areas");
        }
        if (empty.length > 0) {
            Notes.say(
                    source.name(),
                    "gaps are given for " + empty.length + " of " + areas.size() + " areas, such as '"
                            + name(areas, empty[0]) + "', in which no cell or element has its centre");
        }
        return members;
    }

    @Override
    public double[] compute(int group, int step) {
        Item item = source.items().get(group);
        List<AreaFigure> wanted = figures.get(group);
        double[] scales =
                wanted.stream().mapToDouble(figure -> figure.scale(item)).toArray();
        double[] values = source.read(item, step);
        double[] row = new double[wanted.size() * members.size()];
        for (int area = 0; area < members.size(); area++) {
            AreaSample sample = new AreaSample(source, item, values, cellAreas, members.get(area));
            for (int i = 0; i < wanted.size(); i++) {
                row[i * members.size() + area] = members.get(area).length == 0
                        ? Double.NaN
                        : scales[i] * wanted.get(i).compute(sample);
            }
        }
        return row;
    }
}
