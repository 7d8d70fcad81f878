package io.dfs4j.analysis.internal.sample;

import io.dfs4j.analysis.internal.space.Sampler;
import io.dfs4j.analysis.internal.space.SeriesRows;
import io.dfs4j.analysis.internal.space.Stencil;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.Place;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Interpolated series at places. */
public final class PointSeries {
    private PointSeries() {}

    public static Dataset of(Dataset source, List<Place> places) {
        if (source.geometry() instanceof LineGeometry line) {
            return of(source, places, onLine(line, places));
        }
        MapPoints points = MapPoints.of(source, places);
        return of(points.flat(), places, points.stencil(true));
    }

    private static Dataset of(Dataset source, List<Place> places, Stencil stencil) {
        // The plain series have the names, and refuse a place outside.
        List<Item> series = source.at(places).items();
        List<List<Item>> groups = IntStream.range(0, source.items().size())
                .mapToObj(item -> series.subList(item * places.size(), (item + 1) * places.size()).stream()
                        .map(one -> Sampler.result(one, true))
                        .toList())
                .toList();
        Sampler sampler = new Sampler(source, stencil);
        return SeriesRows.of(
                source, groups, (item, step) -> sampler.read(source.items().get(item), step));
    }

    private static Stencil onLine(LineGeometry line, List<Place> places) {
        int count = places.size();
        Stencil stencil = new Stencil(new int[count], 2, new int[2 * count], new float[2 * count]);
        for (int i = 0; i < count; i++) {
            int nearest = line.indexOf(Item.of(""), places.get(i));
            double at = line.distance(nearest);
            double offset = places.get(i).distance().orElse(at) - at;
            stencil.holders()[i] = nearest;
            Arrays.fill(stencil.neighbours(), 2 * i, 2 * i + 2, nearest);
            for (int other = Math.max(0, nearest - 1); other <= Math.min(line.size() - 1, nearest + 1); other++) {
                double part = offset / (line.distance(other) - at);
                if (part > 0 && part < 1) {
                    stencil.neighbours()[2 * i + 1] = other;
                    stencil.weights()[2 * i + 1] = (float) part;
                }
            }
            stencil.weights()[2 * i] = 1 - stencil.weights()[2 * i + 1];
        }
        return stencil;
    }
}
