package io.dfs4j.spark;

import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsAxisEqD4;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import org.jspecify.annotations.Nullable;

/** The horizontal part of an equidistant axis with two or more dimensions. */
record EvenGrid(int xCount, double x0, double dx, int yCount, double y0, double dy) {
    /** Null for any other axis. */
    static @Nullable EvenGrid of(IDfsSpatialAxis axis) {
        if (axis instanceof IDfsAxisEqD2 a) {
            return new EvenGrid(a.getXCount(), a.getX0(), a.getDx(), a.getYCount(), a.getY0(), a.getDy());
        } else if (axis instanceof IDfsAxisEqD3 a) {
            return new EvenGrid(a.getXCount(), a.getX0(), a.getDx(), a.getYCount(), a.getY0(), a.getDy());
        } else if (axis instanceof IDfsAxisEqD4 a) {
            return new EvenGrid(a.getXCount(), a.getX0(), a.getDx(), a.getYCount(), a.getY0(), a.getDy());
        }
        return null;
    }

    EvenGrid times(double factor) {
        return new EvenGrid(xCount, x0 * factor, dx * factor, yCount, y0 * factor, dy * factor);
    }

    EvenGrid startingAt(double x, double y) {
        return new EvenGrid(xCount, x, dx, yCount, y, dy);
    }

    double x(int index) {
        return x0 + index % xCount * dx;
    }

    double y(int index) {
        return y0 + index / xCount % yCount * dy;
    }

    Geometry toGeometry() {
        return new Geometry(this::x, this::y);
    }
}
