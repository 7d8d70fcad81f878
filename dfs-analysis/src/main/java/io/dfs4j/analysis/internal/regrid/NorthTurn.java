package io.dfs4j.analysis.internal.regrid;

import io.dfs4j.analysis.internal.space.MapMove;
import io.dfs4j.analysis.internal.space.Stencil;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.projections.MapProjection;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * By how much a bearing grows from the axes of one geometry to those of another. A grid has its own axes, and a mesh those
 * of its map.
 */
final class NorthTurn {
    /** Radians below which a float direction would hardly change. */
    private static final double NONE = 1e-6;

    /** In radians, for each value of the target, or one for all. */
    private final float[] angles;

    NorthTurn(Geometry source, Geometry target, Stencil stencil) {
        double own = rotation(source) - rotation(target);
        MapMove back = new MapMove(target.coordinates(), source.coordinates());
        angles = new float[back.changesProjection() ? target.size() : 1];
        if (!back.changesProjection()) {
            angles[0] = (float) Math.toRadians(own);
            return;
        }
        DoubleBinaryOperator from = heading(source.coordinates());
        DoubleBinaryOperator to = heading(target.coordinates());
        for (int i = 0; i < angles.length; i++) {
            if (stencil.holders()[i] != Geometry.OUTSIDE) {
                double[] x = {target.x(i)};
                double[] y = {target.y(i)};
                double after = to.applyAsDouble(x[0], y[0]);
                back.apply(x, y);
                angles[i] = (float) Math.toRadians(MapMove.shortWay(own + from.applyAsDouble(x[0], y[0]) - after));
            }
        }
    }

    private static double rotation(Geometry geometry) {
        return geometry instanceof GridGeometry grid ? grid.rotation() : 0;
    }

    /** The degrees by which a map's y axis lies clockwise from true north. */
    private static DoubleBinaryOperator heading(CoordinateSystem system) {
        if (system.isGeographic()) {
            return (x, y) -> 0;
        }
        MapProjection projection = new MapProjection(system.projection());
        double unit = MapMove.unitOf(system);
        return (x, y) -> projection.proj2GeoRotation(x * unit, y * unit, 0);
    }

    /** The greatest turn in degrees, or 0 if there is none to speak of. */
    double most() {
        double most = 0;
        for (float angle : angles) {
            most = Math.max(most, Math.abs(angle));
        }
        return most < NONE ? 0 : Math.toDegrees(most);
    }

    private double at(int index) {
        return angles[angles.length == 1 ? 0 : index];
    }

    /** A negative direction shows that the source counts from minus a half turn, and so does the result. */
    void turnDirections(double[] values, double fullTurn) {
        double least = Arrays.stream(values).anyMatch(value -> value < 0) ? -fullTurn / 2 : 0;
        for (int i = 0; i < values.length; i++) {
            double turned = values[i] + at(i) * fullTurn / (2 * Math.PI);
            values[i] = turned - fullTurn * Math.floor((turned - least) / fullTurn);
        }
    }

    /** Turns one component in place, given the other. */
    void turnComponent(double[] values, double[] other, boolean alongX) {
        double angle = 0;
        double cos = 1;
        double sin = 0;
        for (int i = 0; i < values.length; i++) {
            if (at(i) != angle) {
                angle = at(i);
                cos = Math.cos(angle);
                sin = alongX ? Math.sin(angle) : -Math.sin(angle);
            }
            values[i] = values[i] * cos + other[i] * sin;
        }
    }
}
