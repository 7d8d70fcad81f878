package io.dfs4j.dfs.axis;

import io.dfs4j.eum.EumUnit;
import java.util.Arrays;

/** The axes that list their cell corners: along each edge of a rectangular grid, or all of them in a bent one. */
abstract class CornerAxis extends SpatialAxis {
    private final boolean bent;
    private final double[][] numbers;

    CornerAxis(SpaceAxisType type, EumUnit unit, int[] counts, double[][] numbers) {
        super(type, unit, counts);
        this.bent = type == SpaceAxisType.CURVE_LINEAR_D2 || type == SpaceAxisType.CURVE_LINEAR_D3;
        long corners = Arrays.stream(counts).mapToLong(count -> count + 1L).reduce(1, (a, b) -> a * b);
        this.numbers = checked(numbers, dimension -> bent ? corners : counts[dimension] + 1L);
    }

    @Override
    final double[][] numbers() {
        return numbers;
    }

    @Override
    final int nodeCount(int dimension) {
        return count(dimension) + 1;
    }

    @Override
    final double coordinate(int dimension, int position, int node) {
        return numbers[dimension][bent ? node : position];
    }

    public final double[] getXCoordinates() {
        return numbers[0];
    }

    public final void setXCoordinates(double[] coordinates) {
        replace(0, coordinates);
    }

    public final double[] getYCoordinates() {
        return numbers[1];
    }

    public final void setYCoordinates(double[] coordinates) {
        replace(1, coordinates);
    }

    public final double[] getZCoordinates() {
        return numbers[2];
    }

    public final void setZCoordinates(double[] coordinates) {
        replace(2, coordinates);
    }

    private void replace(int dimension, double[] coordinates) {
        requireLength(dimension, coordinates.length, numbers[dimension].length);
        System.arraycopy(coordinates, 0, numbers[dimension], 0, coordinates.length);
    }

    final double[][] toMatrix(int dimension) {
        double[][] matrix = new double[nodeCount(0)][nodeCount(1)];
        for (int node = 0; node < numbers[dimension].length; node++) {
            matrix[node % matrix.length][node / matrix.length] = numbers[dimension][node];
        }
        return matrix;
    }

    static final class NeqD2 extends CornerAxis implements IDfsAxisNeqD2 {
        NeqD2(EumUnit unit, int[] counts, double[][] numbers) {
            super(SpaceAxisType.NEQ_D2, unit, counts, numbers);
        }

        @Override
        public IDfsAxisNeqD2 clone() {
            return (IDfsAxisNeqD2) copy();
        }
    }

    static final class NeqD3 extends CornerAxis implements IDfsAxisNeqD3 {
        NeqD3(EumUnit unit, int[] counts, double[][] numbers) {
            super(SpaceAxisType.NEQ_D3, unit, counts, numbers);
        }

        @Override
        public IDfsAxisNeqD3 clone() {
            return (IDfsAxisNeqD3) copy();
        }
    }

    static final class CurveLinearD2 extends CornerAxis implements IDfsAxisCurveLinearD2 {
        CurveLinearD2(EumUnit unit, int[] counts, double[][] numbers) {
            super(SpaceAxisType.CURVE_LINEAR_D2, unit, counts, numbers);
        }

        @Override
        public double[][] xCoordinatesTo2D() {
            return toMatrix(0);
        }

        @Override
        public double[][] yCoordinatesTo2D() {
            return toMatrix(1);
        }

        @Override
        public IDfsAxisCurveLinearD2 clone() {
            return (IDfsAxisCurveLinearD2) copy();
        }
    }

    static final class CurveLinearD3 extends CornerAxis implements IDfsAxisCurveLinearD3 {
        CurveLinearD3(EumUnit unit, int[] counts, double[][] numbers) {
            super(SpaceAxisType.CURVE_LINEAR_D3, unit, counts, numbers);
        }

        @Override
        public IDfsAxisCurveLinearD3 clone() {
            return (IDfsAxisCurveLinearD3) copy();
        }
    }
}
