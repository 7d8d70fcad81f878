package io.dfs4j.projections;

import java.util.function.IntToDoubleFunction;

/** The values of a grid, row by row. Indices are fractional, and count from the first value. */
record GridValues(IntToDoubleFunction values, int xCount, double deleteValue) {
    /** Cells; keeps rounding errors from moving a point off the edge of the source, or off a cell centre. */
    private static final double SLACK = 1e-6;

    /** Whether the grid has values at an index as {@link PlacedGrid} counts it. */
    static boolean covers(double index, double margin, int count) {
        return index >= margin - SLACK && index <= count - margin + SLACK;
    }

    /** From an index as {@link PlacedGrid} counts it. The outer half cell has the value of its centre. */
    static double fromFirstCentre(double index, int count) {
        double clamped = Math.max(0, Math.min(count - 1, index - 0.5));
        return Math.abs(clamped - Math.rint(clamped)) < SLACK ? Math.rint(clamped) : clamped;
    }

    /** The nearest value, or if that is present and {@code interpolate} is set, a blend of those that are. */
    double at(double j, double k, boolean interpolate) {
        int column = (int) Math.round(j);
        int row = (int) Math.round(k);
        double nearest = value(column, row);
        if (!interpolate || !present(nearest)) {
            return nearest;
        }
        // Cells that touch only at a corner are not connected, as water on two sides of a dike is not.
        boolean connected = present(value(column + (int) Math.signum(j - column), row))
                || present(value(column, row + (int) Math.signum(k - row)));
        return connected ? bilinear(j, k) : nearest;
    }

    private double value(int column, int row) {
        return values.applyAsDouble(column + xCount * row);
    }

    private double bilinear(double j, double k) {
        double sum = 0;
        double weights = 0;
        for (int row = (int) k; row <= Math.ceil(k); row++) {
            for (int column = (int) j; column <= Math.ceil(j); column++) {
                double value = value(column, row);
                if (present(value)) {
                    double weight = (1 - Math.abs(j - column)) * (1 - Math.abs(k - row));
                    sum += weight * value;
                    weights += weight;
                }
            }
        }
        return sum / weights;
    }

    private boolean present(double value) {
        return value != deleteValue && !Double.isNaN(value);
    }
}
