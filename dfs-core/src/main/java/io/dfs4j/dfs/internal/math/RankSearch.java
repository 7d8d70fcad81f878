package io.dfs4j.dfs.internal.math;

import java.util.Arrays;

/**
 * Finds an exact percentile of many series side by side, in a memory that does not grow with their length. For one
 * thread.
 *
 * <p>The caller goes through all values a few times. The first pass finds the range of each series. Each later one
 * counts the values in some bins of that range, and keeps the bin that holds the rank. When no more values are left than
 * there are bins, they are collected. Bins divide the bits of a double, so 64 bits bound the number of passes.
 */
public final class RankSearch {
    /** The doubles that a series takes beside its bins. */
    public static final int OVERHEAD = 7;

    private final double percent;
    private final int bins;
    /** For each series its counts, or at last its values. */
    private final double[] slots;

    private final long[] low;
    private final long[] high;
    /** The least and the greatest key that this pass has met within the range, and the least above it. */
    private final long[] least;

    private final long[] greatest;
    private final long[] above;
    private final int[] total;
    private final int[] below;
    /** How many values the range holds; 0 when the percentile is known. */
    private final int[] inside;

    private final int[] met;
    private boolean started;

    /** There must be at least two bins. */
    public RankSearch(double percent, int size, int bins) {
        this.percent = percent;
        this.bins = bins;
        slots = new double[size * bins];
        low = new long[size];
        high = new long[size];
        least = new long[size];
        greatest = new long[size];
        above = new long[size];
        total = new int[size];
        below = new int[size];
        inside = new int[size];
        met = new int[size];
        Arrays.fill(least, Long.MAX_VALUE);
        Arrays.fill(greatest, Long.MIN_VALUE);
    }

    /** Takes the next value of each series, and leaves out NaN. */
    public void add(double[] values) {
        for (int i = 0; i < total.length; i++) {
            if (Double.isNaN(values[i]) || (started && inside[i] == 0)) {
                continue;
            }
            long key = flip(Double.doubleToRawLongBits(values[i]));
            // Unsigned distances make both tests rare, where "below or above?" could not be predicted.
            if (Long.compareUnsigned(key - high[i] - 1, above[i] - high[i] - 1) < 0) {
                above[i] = key;
            }
            if (!started || Long.compareUnsigned(key - low[i], high[i] - low[i]) <= 0) {
                least[i] = Math.min(least[i], key);
                greatest[i] = Math.max(greatest[i], key);
                if (inside[i] > bins) {
                    slots[i * bins + (int) ((key - low[i]) >>> shift(i))]++;
                } else if (met[i] < bins) {
                    slots[i * bins + met[i]] = values[i];
                }
                met[i]++;
            }
        }
    }

    /** Ends a pass, and puts the percentiles that it has found into an array. Tells whether any is still sought. */
    public boolean endPass(double[] result, int first) {
        boolean sought = false;
        for (int i = 0; i < total.length; i++) {
            if (!started) {
                total[i] = met[i];
                result[first + i] = Double.NaN;
            }
            if (met[i] == 0) {
                inside[i] = 0;
                continue;
            }
            double position = Ranks.position(percent, total[i]);
            int rank = (int) position - below[i];
            if (least[i] == greatest[i] || (met[i] <= bins && inside[i] <= bins)) {
                result[first + i] = Ranks.between(position, ranked(i, rank), ranked(i, rank + 1));
                inside[i] = 0;
            } else {
                narrow(i, rank);
                sought = true;
            }
            met[i] = 0;
        }
        started = true;
        return sought;
    }

    private double ranked(int i, int rank) {
        if (rank >= met[i] || least[i] == greatest[i]) {
            return Double.longBitsToDouble(flip(rank >= met[i] ? above[i] : least[i]));
        }
        return Ranks.valueAt(slots, i * bins, i * bins + met[i], rank);
    }

    private void narrow(int i, int rank) {
        if (started) {
            int shift = shift(i);
            int bin = 0;
            for (int left = rank; left >= slots[i * bins + bin]; bin++) {
                left -= (int) slots[i * bins + bin];
                below[i] += (int) slots[i * bins + bin];
            }
            inside[i] = (int) slots[i * bins + bin];
            long start = low[i] + ((long) bin << shift);
            long width = (1L << shift) - 1;
            low[i] = Math.max(start, least[i]);
            high[i] = Long.compareUnsigned(greatest[i] - start, width) < 0 ? greatest[i] : start + width;
        } else {
            inside[i] = met[i];
            low[i] = least[i];
            high[i] = greatest[i];
        }
        Arrays.fill(slots, i * bins, (i + 1) * bins, 0);
        least[i] = Long.MAX_VALUE;
        greatest[i] = Long.MIN_VALUE;
        above[i] = Long.MAX_VALUE;
    }

    /** The bits of a key that are left out of its bin. */
    private int shift(int i) {
        int binBits = 31 - Integer.numberOfLeadingZeros(bins);
        return Math.max(0, 64 - Long.numberOfLeadingZeros(high[i] - low[i]) - binBits);
    }

    /** Between the bits of a double and a key that sorts as the double does, either way. */
    private static long flip(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }
}
