package io.dfs4j.analysis.internal.sample;

import io.dfs4j.analysis.internal.space.MapMove;
import io.dfs4j.analysis.internal.space.Sampler;
import io.dfs4j.analysis.internal.space.SpaceMessages;
import io.dfs4j.analysis.internal.space.Stencil;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.eum.EumUnit;
import java.util.Arrays;
import java.util.List;

/** Points at equal distances along a line with corners. */
public final class Transect {
    private static final int MOST_POINTS = 10_000_000;
    private static final int PROBES = 1000;
    /** A side that is straight in degrees is measured in so many pieces, since a degree of longitude changes on the way. */
    private static final int PIECES = 256;

    private final Dataset flat;
    private final double[] x;
    private final double[] y;
    /** From the start, in metres. */
    private final double[] distances;

    private Transect(MapPoints corners) {
        flat = corners.flat();
        CoordinateSystem system = flat.geometry().coordinates();
        boolean degrees = system.isGeographic();
        int pieces = degrees ? PIECES : 1;
        double unit = degrees ? MapMove.DEGREE : MapMove.unitOf(system);
        x = new double[(corners.x().length - 1) * pieces + 1];
        y = new double[x.length];
        distances = new double[x.length];
        x[0] = corners.x()[0];
        y[0] = corners.y()[0];
        for (int i = 1; i < x.length; i++) {
            int side = (i - 1) / pieces;
            double east = corners.x()[side + 1] - corners.x()[side];
            double dx = (degrees ? MapMove.shortWay(east) : east) / pieces;
            double dy = (corners.y()[side + 1] - corners.y()[side]) / pieces;
            x[i] = x[i - 1] + dx;
            y[i] = y[i - 1] + dy;
            double narrowing = degrees ? Math.cos(Math.toRadians(y[i] - dy / 2)) : 1;
            distances[i] = distances[i - 1] + unit * Math.hypot(dx * narrowing, dy);
        }
    }

    /** A spacing of NaN is chosen here. */
    public static Dataset of(Dataset source, List<Place> corners, double spacing, boolean linear) {
        if (corners.size() < 2) {
            throw new IllegalArgumentException("a line needs two corners or more, but got " + corners.size());
        }
        Transect line = new Transect(MapPoints.of(source, corners));
        if (!(line.length() > 0 && Double.isFinite(line.length()))) {
            throw new IllegalArgumentException("the line has no length");
        }
        double step = Double.isNaN(spacing) ? line.usualSpacing() : spacing;
        MapPoints points = line.every(step);
        Stencil stencil = points.stencil(linear);
        points.report(stencil.countOutside(), "line", "area");
        Dataset flat = points.flat();
        Sampler sampler = new Sampler(flat, stencil);
        return flat.derive(
                LineGeometry.of(stencil.size(), 0, step, EumUnit.METER),
                flat.times(),
                flat.items().stream().map(item -> Sampler.result(item, linear)).toList(),
                (item, time, into) -> sampler.read(flat.items().get(item), time, into));
    }

    private double length() {
        return distances[distances.length - 1];
    }

    /** No more than the side of the smallest cell on the way, and a whole part of the length. */
    private double usualSpacing() {
        double[] areas = flat.geometry().areas();
        double side = Arrays.stream(every(length() / PROBES).stencil(false).holders())
                .filter(holder -> holder != Geometry.OUTSIDE)
                .mapToDouble(holder -> Math.sqrt(areas[holder]))
                .min()
                .orElse(length() / PROBES);
        return length() / Math.max(1, Math.ceil(length() / side - 1e-6));
    }

    private MapPoints every(double spacing) {
        double count = Math.floor(length() / spacing + 1e-6) + 1;
        if (!(count >= 2 && count <= MOST_POINTS)) {
            throw new IllegalArgumentException(
                    "a line takes 2 to " + MOST_POINTS + " points, but this one is " + SpaceMessages.number(length())
                            + " m long, and the spacing " + SpaceMessages.number(spacing) + " m");
        }
        MapPoints points = new MapPoints(flat, new double[(int) count], new double[(int) count]);
        int end = 1;
        for (int i = 0; i < points.x().length; i++) {
            while (end < distances.length - 1 && distances[end] <= i * spacing) {
                end++;
            }
            double length = distances[end] - distances[end - 1];
            double part = length > 0 ? Math.min(1, (i * spacing - distances[end - 1]) / length) : 0;
            points.x()[i] = x[end - 1] + part * (x[end] - x[end - 1]);
            points.y()[i] = y[end - 1] + part * (y[end] - y[end - 1]);
        }
        return points;
    }
}
