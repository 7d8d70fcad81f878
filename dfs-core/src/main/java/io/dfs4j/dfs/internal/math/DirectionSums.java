package io.dfs4j.dfs.internal.math;

import java.util.BitSet;

/** Sums of directions as unit vectors, side by side. For one thread. */
public final class DirectionSums {
    /** Of a full turn: closer to north than a float in degrees can tell from 360. */
    private static final double NORTH = 1e-7;

    private final double turn;
    private final double[] east;
    private final double[] north;
    private final double[] weights;
    /** Where a value was negative, so that the source counts from minus a half turn. */
    private final BitSet signed = new BitSet();

    /** A turn is 360 or 2π. */
    public DirectionSums(double turn, int size) {
        this.turn = turn;
        east = new double[size];
        north = new double[size];
        weights = new double[size];
    }

    public int size() {
        return weights.length;
    }

    /** Leaves out NaN. */
    public void add(int index, double direction, double weight) {
        if (!Double.isNaN(direction)) {
            double angle = direction * (2 * Math.PI / turn);
            east[index] += weight * Math.sin(angle);
            north[index] += weight * Math.cos(angle);
            weights[index] += weight;
            if (direction < 0) {
                signed.set(index);
            }
        }
    }

    /** In the range of the values, or NaN if there are none or they cancel. */
    public double mean(int index) {
        if (!(Math.hypot(east[index], north[index]) > 1e-6 * weights[index])) {
            return Double.NaN;
        }
        double part = Math.atan2(east[index], north[index]) / (2 * Math.PI);
        return Math.abs(part) < NORTH ? 0 : turn * (part < 0 && !signed.get(index) ? part + 1 : part);
    }

    /** The circular standard deviation, or NaN if there are no values or they cancel. */
    public double deviation(int index) {
        if (Double.isNaN(mean(index))) {
            return Double.NaN;
        }
        double length = Math.min(1, Math.hypot(east[index], north[index]) / weights[index]);
        return Math.sqrt(Math.abs(2 * Math.log(length))) * turn / (2 * Math.PI);
    }
}
