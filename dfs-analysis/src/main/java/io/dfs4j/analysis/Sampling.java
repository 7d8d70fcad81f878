package io.dfs4j.analysis;

import io.dfs4j.analysis.internal.sample.PointSeries;
import io.dfs4j.analysis.internal.sample.TrackValues;
import io.dfs4j.analysis.internal.sample.Transect;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.internal.naming.Refusals;
import java.util.List;

/**
 * Takes values of a grid or mesh at points, along a line or along a track. It is immutable.
 *
 * <pre>{@code
 * Sampling.at(List.of(Place.lonLat(12.6, 55.7).named("Harbour"))).linear().apply(sea).write("harbour.dfs0");
 * }</pre>
 *
 * <p>A point takes the value of the cell or element that holds it. Of a source with layers it takes the top one, unless
 * another has been chosen.
 */
public final class Sampling {
    private interface Way {
        Dataset take(Dataset source, boolean linear);
    }

    private final Way way;
    private final boolean linear;

    private Sampling(Way way, boolean linear) {
        this.way = way;
        this.linear = linear;
    }

    /** {@return a series for each item and place, as of {@link Dataset#at}} A place outside the source is refused. */
    public static Sampling at(List<Place> places) {
        List<Place> copy = List.copyOf(places);
        return new Sampling((source, linear) -> linear ? PointSeries.of(source, copy) : source.at(copy), false);
    }

    /** {@return the same as {@link #line(List, double)}, from end to end and about as dense as the cells on the way} */
    public static Sampling line(List<Place> corners) {
        List<Place> copy = List.copyOf(corners);
        return new Sampling((source, linear) -> Transect.of(source, copy, Double.NaN, linear), false);
    }

    /**
     * {@return a transect: a line of points at equal distances from the first corner, with gaps outside the source} It runs
     * straight on the source's map from corner to corner.
     *
     * @param spacing in metres, also on a map of longitude and latitude
     */
    public static Sampling line(List<Place> corners, double spacing) {
        if (!(spacing > 0 && Double.isFinite(spacing))) {
            throw new IllegalArgumentException("Expected a spacing above 0, but got " + spacing);
        }
        List<Place> copy = List.copyOf(corners);
        return new Sampling((source, linear) -> Transect.of(source, copy, spacing, linear), false);
    }

    /**
     * {@return a series with a place for each time: its x and y, and then each item} States are interpolated in time, and
     * a mean or total is that of the step which holds the time. A source of one step serves every time. Outside the
     * source's area or period there are gaps.
     */
    public static Sampling track(Times times, List<Place> places) {
        if (times.size() != places.size()) {
            throw new IllegalArgumentException(
                    "Expected a place for each of " + times.size() + " times, but got " + places.size());
        }
        List<Place> copy = List.copyOf(places);
        return new Sampling((source, linear) -> TrackValues.of(source, times, copy, linear), false);
    }

    /** {@return this sampling with interpolation in space, as in {@link Regridding#linear}} It works in a dfs1 too. */
    public Sampling linear() {
        return new Sampling(way, true);
    }

    /**
     * {@return the values of a source}
     *
     * @throws IllegalArgumentException if the source is no map, or a line or track misses it
     */
    public Dataset apply(Dataset source) {
        return Refusals.naming(source.name(), () -> way.take(source, linear));
    }
}
