package io.dfs4j.spark;

import io.dfs4j.dfs.axis.Coords;
import io.dfs4j.dfs.axis.IDfsAxisCurveLinearD2;
import io.dfs4j.dfs.axis.IDfsAxisCurveLinearD3;
import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsAxisNeqD1;
import io.dfs4j.dfs.axis.IDfsAxisNeqD2;
import io.dfs4j.dfs.axis.IDfsAxisNeqD3;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.eum.EumUnit;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Positions along the axes of a grid, in the numbers of the file. The layers of a block repeat them. */
final class GridGeometry {
    private GridGeometry() {}

    /** Null for an axis that has no place in space. */
    static @Nullable Geometry of(IDfsSpatialAxis axis) {
        if (axis instanceof IDfsAxisEqD1 line) {
            boolean dummy = line.getAxisUnit().equals(EumUnit.UNIT_UNDEFINED) && line.getX0() == 0 && line.getDx() == 1;
            return dummy ? null : new Geometry(index -> line.getX0() + index * line.getDx(), index -> 0);
        } else if (axis instanceof IDfsAxisNeqD1 line) {
            Coords[] points = line.getCoordinates();
            return new Geometry(index -> points[index].getX(), index -> points[index].getY());
        } else if (axis instanceof IDfsAxisNeqD2 grid) {
            return betweenEdges(grid.getXCoordinates(), grid.getYCoordinates());
        } else if (axis instanceof IDfsAxisNeqD3 grid) {
            return betweenEdges(grid.getXCoordinates(), grid.getYCoordinates());
        } else if (axis instanceof IDfsAxisCurveLinearD2 grid) {
            return new Geometry(amidCorners(axis, grid.getXCoordinates()), amidCorners(axis, grid.getYCoordinates()));
        } else if (axis instanceof IDfsAxisCurveLinearD3 grid) {
            return new Geometry(amidCorners(axis, grid.getXCoordinates()), amidCorners(axis, grid.getYCoordinates()));
        }
        EvenGrid grid = EvenGrid.of(axis);
        return grid == null ? null : grid.toGeometry();
    }

    private static Geometry betweenEdges(double[] xs, double[] ys) {
        int xCount = xs.length - 1;
        int yCount = ys.length - 1;
        return new Geometry(
                index -> (xs[index % xCount] + xs[index % xCount + 1]) / 2,
                index -> (ys[index / xCount % yCount] + ys[index / xCount % yCount + 1]) / 2);
    }

    /** The mean of the four or eight corners of each cell. */
    private static IntToDoubleFunction amidCorners(IDfsSpatialAxis axis, double[] corners) {
        int xCount = axis.sizeOfDimension(1);
        int yCount = axis.sizeOfDimension(2);
        int row = xCount + 1;
        int layer = row * (yCount + 1);
        int sides = axis.getDimension() - 1;
        return index -> {
            int first = index % xCount + index / xCount % yCount * row + index / xCount / yCount * layer;
            double sum = 0;
            for (int side = 0; side < sides; side++) {
                int at = first + side * layer;
                sum += corners[at] + corners[at + 1] + corners[at + row] + corners[at + row + 1];
            }
            return sum / (4 * sides);
        };
    }
}
