package io.dfs4j.analysis.internal.space;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.projections.Epsg;
import io.dfs4j.projections.MapProjection;
import io.dfs4j.projections.ProjectionException;
import io.dfs4j.projections.Reprojector;
import io.dfs4j.projections.XyPoint;
import org.jspecify.annotations.Nullable;

/** The way from one coordinate system to another. Where either is local, positions stay. For one thread. */
public final class MapMove {
    /** The length of a degree along a meridian, on the sphere of the earth's mean radius. */
    public static final double DEGREE = Math.toRadians(6_371_008.8);

    private final @Nullable Reprojector reprojector;
    private final double fromUnit;
    private final double toUnit;

    public MapMove(CoordinateSystem from, CoordinateSystem to) {
        boolean stays =
                from.isLocal() || to.isLocal() || MapProjection.areIdentical(from.projection(), to.projection());
        reprojector = stays ? null : Epsg.reprojector(from.projection(), to.projection());
        fromUnit = unitOf(from);
        toUnit = unitOf(to);
    }

    /** The metres in a unit of x and y; 1 for degrees. */
    public static double unitOf(CoordinateSystem system) {
        return system.isGeographic() ? 1 : system.unit().toSi(1);
    }

    public boolean changesProjection() {
        return reprojector != null;
    }

    /** Moves points in place. One that has no place in the other system becomes NaN. */
    public void apply(double[] x, double[] y) {
        for (int i = 0; i < x.length && (reprojector != null || fromUnit != toUnit); i++) {
            XyPoint moved = convert(x[i] * fromUnit, y[i] * fromUnit);
            x[i] = moved.x() / toUnit;
            y[i] = moved.y() / toUnit;
        }
    }

    private XyPoint convert(double x, double y) {
        try {
            return reprojector == null ? new XyPoint(x, y) : reprojector.convert(x, y);
        } catch (ProjectionException offTheMap) {
            return new XyPoint(Double.NaN, Double.NaN);
        }
    }

    /** A difference of longitudes, the short way round. */
    public static double shortWay(double degrees) {
        return Math.abs(degrees) > 180 ? Math.IEEEremainder(degrees, 360) : degrees;
    }
}
