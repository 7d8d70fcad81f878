package io.dfs4j.dfs.internal.statistics;

import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.model.ValueStatistics;
import java.util.function.DoubleUnaryOperator;

/** The per-value statistics of the header: nine running figures for each value position. */
public final class ValueSums {
    private static final int MAX = 0;
    private static final int MIN = 1;
    private static final int SUM = 2;
    private static final int SQUARES = 3;
    private static final int PRODUCTS = 4;
    private static final int LAST = 5;
    private static final int COUNT = 6;
    private static final int PAIRS = 7;
    private static final int DELETES = 8;

    private ValueSums() {}

    /** Starts anew. {@code unset}, the file's double delete value, stands in until a value has been seen. */
    public static void clear(double[] sums, double unset) {
        for (int i = 0; i < sums.length; i++) {
            int figure = i % ItemHeader.STATISTICS;
            sums[i] = figure == MAX || figure == MIN || figure == LAST ? unset : 0;
        }
    }

    /** How many steps the first position has seen. */
    static double steps(double[] sums) {
        return sums[COUNT] + sums[DELETES];
    }

    public static void add(double[] sums, int position, double value, double delete, double unset) {
        int at = position * ItemHeader.STATISTICS;
        if (value == delete || Double.isNaN(value)) {
            sums[at + DELETES] += value == delete ? 1 : 0;
            sums[at + LAST] = unset;
            return;
        }
        boolean first = sums[at + COUNT] == 0;
        if (first || value > sums[at + MAX]) {
            sums[at + MAX] = value;
        }
        if (first || value < sums[at + MIN]) {
            sums[at + MIN] = value;
        }
        sums[at + SUM] += value;
        sums[at + SQUARES] += value * value;
        if (sums[at + LAST] != unset && !Double.isNaN(sums[at + LAST])) {
            sums[at + PRODUCTS] += value * sums[at + LAST];
            sums[at + PAIRS]++;
        }
        sums[at + LAST] = value;
        sums[at + COUNT]++;
    }

    /** The figures of one position in the caller's unit, whose differences are {@code factor} times the stored. */
    public static ValueStatistics describe(double[] sums, int position, DoubleUnaryOperator toCaller, double factor) {
        int at = position * ItemHeader.STATISTICS;
        double count = sums[at + COUNT];
        double pairs = sums[at + PAIRS];
        double mean = count > 0 ? sums[at + SUM] / count : Double.NaN;
        double variance =
                count > 1 ? Math.max(0, (sums[at + SQUARES] - count * mean * mean) / (count - 1)) : Double.NaN;
        boolean correlates = pairs > 0 && variance > 0;
        return new ValueStatistics(
                count > 0 ? toCaller.applyAsDouble(sums[at + MIN]) : Double.NaN,
                count > 0 ? toCaller.applyAsDouble(sums[at + MAX]) : Double.NaN,
                toCaller.applyAsDouble(mean),
                Math.sqrt(variance) * factor,
                correlates ? (sums[at + PRODUCTS] / pairs - mean * mean) / variance : Double.NaN,
                (long) count,
                (long) sums[at + DELETES],
                (long) pairs);
    }
}
