package io.dfs4j.dfs.data;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsAxisNeqD3;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.SpaceAxisType;
import io.dfs4j.dfs.internal.naming.Notes;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Derives and compares the axes of grids. */
final class GridAxes {
    /** In cells: more than a float spacing or a stored heading is off by, and less than anybody means. */
    private static final double SLACK = 1e-3;

    private GridAxes() {}

    /** The axis of one layer. That of a curvilinear block is its lowest. */
    static IDfsSpatialAxis flat(IDfsSpatialAxis block) {
        int[] counts = {block.sizeOfDimension(1), block.sizeOfDimension(2)};
        double[][] numbers = DfsAxes.numbers(block);
        if (block instanceof IDfsAxisEqD3 even) {
            return StoredGeometry.FACTORY.createAxisEqD2(
                    even.getAxisUnit(), counts[0], even.getX0(), even.getDx(), counts[1], even.getY0(), even.getDy());
        }
        if (block instanceof IDfsAxisNeqD3) {
            return DfsAxes.spatial(SpaceAxisType.NEQ_D2, block.getAxisUnit(), counts, Arrays.copyOf(numbers, 2));
        }
        int corners = (counts[0] + 1) * (counts[1] + 1);
        return DfsAxes.spatial(SpaceAxisType.CURVE_LINEAR_D2, block.getAxisUnit(), counts, new double[][] {
            Arrays.copyOf(numbers[0], corners), Arrays.copyOf(numbers[1], corners)
        });
    }

    /** The distance between levels, if it is the same throughout. */
    static OptionalDouble spacing(double[] levels) {
        double step = levels.length < 2 ? 1 : (levels[levels.length - 1] - levels[0]) / (levels.length - 1);
        return IntStream.range(0, levels.length)
                        .allMatch(i -> Math.abs(levels[0] + i * step - levels[i]) <= SLACK * step)
                ? OptionalDouble.of(step)
                : OptionalDouble.empty();
    }

    static void compareCorners(GridGeometry a, GridGeometry b, Differences found) {
        double[] first = a.corner(0, 0);
        double cell = Math.min(distance(first, a.corner(1, 0)), distance(first, a.corner(0, 1)));
        if (!(distance(first, b.corner(0, 0)) <= SLACK * cell)) {
            found.add("the centre of the first cell", centre(a), centre(b));
        }
        double[] last = a.corner(a.xCount(), a.yCount());
        double rounding = Math.ulp((float) distance(first, last));
        if (!(distance(last, b.corner(a.xCount(), a.yCount())) <= SLACK * cell + 2 * rounding)) {
            found.add("the rotation", Notes.number(a.rotation()), Notes.number(b.rotation()));
        }
    }

    private static String centre(GridGeometry grid) {
        return Notes.number(grid.x(0)) + "," + Notes.number(grid.y(0));
    }

    private static double distance(double[] a, double[] b) {
        return Math.hypot(a[0] - b[0], a[1] - b[1]);
    }
}
