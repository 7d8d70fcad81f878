package io.dfs4j.projections;

import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import java.util.Arrays;

/** The numbers of an equidistant axis in its horizontal plane. */
record GridAxis(int xCount, double x0, double dx, int yCount, double y0, double dy) {
    static GridAxis of(IDfsSpatialAxis axis) {
        if (axis instanceof IDfsAxisEqD2 a) {
            return new GridAxis(a.getXCount(), a.getX0(), a.getDx(), a.getYCount(), a.getY0(), a.getDy());
        }
        if (axis instanceof IDfsAxisEqD3 a) {
            return new GridAxis(a.getXCount(), a.getX0(), a.getDx(), a.getYCount(), a.getY0(), a.getDy());
        }
        throw new IllegalArgumentException("A grid needs an EQ_D2 or EQ_D3 axis, not " + axis.getAxisType());
    }

    /** The same axis as a file holds it, in floats. */
    GridAxis asStored() {
        return new GridAxis(xCount, (float) x0, (float) dx, yCount, (float) y0, (float) dy);
    }

    void requireValues(String what, int length, int perCell) {
        if (length != (long) perCell * xCount * yCount) {
            throw new IllegalArgumentException("The " + what + " has " + length + " values, but its grid has " + xCount
                    + " by " + yCount + (perCell > 1 ? " cells of " + perCell : ""));
        }
    }

    /** Refuses an axis that no grid can have. */
    GridAxis checked() {
        requireFinite(x0, dx, y0, dy);
        long cells = (long) xCount * yCount;
        if (xCount < 1 || yCount < 1 || cells >= Integer.MAX_VALUE || dx <= 0 || dy <= 0) {
            throw new IllegalArgumentException(
                    "A grid cannot have " + xCount + " by " + yCount + " cells of " + dx + " by " + dy);
        }
        return this;
    }

    static void requireFinite(double... numbers) {
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("A grid needs finite numbers, but got " + Arrays.toString(numbers));
        }
    }
}
