package io.dfs4j.dfs.internal.math;

import java.util.Arrays;

/** Finds the value of a rank among numbers, none of which is NaN, in linear time. */
public final class Ranks {
    private static final int SMALL = 8;
    private static final int MOST_ROUNDS = 64;

    private Ranks() {}

    /** Where a percentile lies among so many sorted values, from 0. */
    public static double position(double percent, int count) {
        return percent / 100 * (count - 1);
    }

    /** The value at a position, from the values of the ranks around it. */
    public static double between(double position, double low, double high) {
        double part = position - Math.floor(position);
        if (part == 0 || low == high) {
            return low;
        }
        return Double.isInfinite(high - low) ? low * (1 - part) + high * part : low + (high - low) * part;
    }

    /** The value at a position among those from one index up to another, which are put in another order. */
    public static double valueAt(double[] values, int from, int to, double position) {
        int index = from + (int) position;
        select(values, from, to, index);
        double next = index + 1 < to ? values[index + 1] : values[index];
        for (int i = index + 2; i < to; i++) {
            if (values[i] < next) {
                next = values[i];
            }
        }
        return between(position, values[index], next);
    }

    /** Leaves no greater value before an index, and no smaller one after it. */
    private static void select(double[] values, int from, int to, int index) {
        int low = from;
        int high = to;
        for (int round = 0; high - low > SMALL && round < MOST_ROUNDS; round++) {
            double pivot = pivot(values, low, high, index);
            int split = moveBelow(values, low, high, pivot);
            if (split == low) {
                // Nothing is smaller, so set aside all that are equal: half of a rain series can be 0.
                low = pivot == Double.POSITIVE_INFINITY ? high : moveBelow(values, low, high, Math.nextUp(pivot));
                if (index < low) {
                    return;
                }
            } else if (index < split) {
                high = split;
            } else {
                low = split;
            }
        }
        Arrays.sort(values, low, high);
    }

    /** Of three values, the one that is likely to lie nearest to the rank. */
    private static double pivot(double[] values, int low, int high, int index) {
        int length = high - low;
        double a = values[low + length / 5];
        double b = values[low + length / 2];
        double c = values[high - 1 - length / 7];
        if (index - low < length / 8) {
            return Math.min(a, Math.min(b, c));
        }
        return high - index < length / 8
                ? Math.max(a, Math.max(b, c))
                : Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
    }

    /** Swaps every value, since a branch on measured data cannot be predicted. */
    private static int moveBelow(double[] values, int low, int high, double pivot) {
        int split = low;
        for (int i = low; i < high; i++) {
            double value = values[i];
            values[i] = values[split];
            values[split] = value;
            split += value < pivot ? 1 : 0;
        }
        return split;
    }
}
