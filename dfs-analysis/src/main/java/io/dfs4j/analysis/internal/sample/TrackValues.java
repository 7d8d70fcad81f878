package io.dfs4j.analysis.internal.sample;

import io.dfs4j.analysis.internal.space.Blend;
import io.dfs4j.analysis.internal.space.Sampler;
import io.dfs4j.analysis.internal.space.Stencil;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.data.PointGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.data.ValueReader;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A source at a moving point. An item is read for the whole track at once, in the order of the source's steps. */
public final class TrackValues implements ValueReader {
    private final MapPoints points;
    private final Stencil stencil;
    private final TrackSteps steps;
    /** The points inside the source, by the step before them. */
    private final Map<Integer, List<Integer>> byStep;

    private final Map<Integer, double[]> series = new ConcurrentHashMap<>();

    private TrackValues(MapPoints points, Times times, boolean linear) {
        this.points = points;
        stencil = points.stencil(linear);
        steps = TrackSteps.of(points.flat(), times);
        byStep = IntStream.range(0, times.size())
                .filter(i -> steps.before()[i] >= 0 && stencil.holders()[i] != Geometry.OUTSIDE)
                .boxed()
                .collect(Collectors.groupingBy(i -> steps.before()[i], TreeMap::new, Collectors.toList()));
        int inside = byStep.values().stream().mapToInt(List::size).sum();
        points.report(
                times.size() - inside,
                "track",
                "area or period (" + points.flat().times() + ")");
    }

    public static Dataset of(Dataset source, Times times, List<Place> places, boolean linear) {
        MapPoints points = MapPoints.of(source, places);
        Dataset flat = points.flat();
        Blend.noteUntypedAngles(flat);
        CoordinateSystem system = flat.geometry().coordinates();
        boolean degrees = system.isGeographic();
        EumQuantity position =
                new EumQuantity(degrees ? EumItem.LAT_LONG : EumItem.GEOGRAPHICAL_COORDINATE, system.unit());
        List<Item> items = new ArrayList<>();
        for (String name : degrees ? List.of("Longitude", "Latitude") : List.of("x", "y")) {
            items.add(Item.of(name, position).withDataType(DfsSimpleType.DOUBLE));
        }
        // The steps of the track are not those that a mean or total was taken over.
        flat.items().forEach(item -> items.add(Sampler.result(item, true).withValueType(DataValueType.INSTANTANEOUS)));
        return flat.derive(PointGeometry.SERIES, times, items, new TrackValues(points, times, linear));
    }

    @Override
    public void read(int item, int step, double[] into) {
        into[0] = (item == 0 ? points.x() : item == 1 ? points.y() : series.computeIfAbsent(item - 2, this::follow))
                [step];
    }

    private double[] follow(int position) {
        Dataset flat = points.flat();
        Item item = flat.items().get(position);
        Blend blend = new Blend(flat, item);
        double[] values = new double[stencil.size()];
        Arrays.fill(values, Double.NaN);
        byStep.forEach((step, list) -> {
            int[] some = list.stream().mapToInt(Integer::intValue).toArray();
            Sampler sampler = new Sampler(flat, stencil.select(some));
            double[] before = sampler.read(item, step);
            double[] after = step + 1 < flat.times().size() ? sampler.read(item, step + 1) : before;
            for (int i = 0; i < some.length; i++) {
                values[some[i]] = between(item, blend, before[i], after[i], steps.parts()[some[i]]);
            }
        });
        return values;
    }

    private static double between(Item item, Blend blend, double before, double after, double part) {
        DataValueType type = item.valueType();
        if (part == 0 || type == DataValueType.MEAN_STEP_FORWARD) {
            return before;
        }
        if (type == DataValueType.MEAN_STEP_BACKWARD || type == DataValueType.STEP_ACCUMULATED) {
            return after;
        }
        if (Double.isNaN(before) || Double.isNaN(after)) {
            return Double.NaN;
        }
        return blend.around(
                part < 0.5 ? before : after, new double[] {before, after}, new double[] {1 - part, part}, 2);
    }
}
