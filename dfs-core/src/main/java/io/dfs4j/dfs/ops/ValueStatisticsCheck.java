package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.ValueStatistics;
import io.dfs4j.dfs.ops.Finding.Kind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Holds what the header says of each value position of an item against its records. */
final class ValueStatisticsCheck {
    /** As a share of the largest value: a writer may have summed the values before it rounded them to floats. */
    private static final double MEAN_SLACK = 1e-6;

    private final IDfsDynamicItemInfo item;
    private final double[] min;
    private final double[] max;
    private final double[] sum;
    private final int[] count;
    private final int[] deletes;

    ValueStatisticsCheck(IDfsDynamicItemInfo item) {
        this.item = item;
        int size = item.getElementCount();
        min = new double[size];
        max = new double[size];
        sum = new double[size];
        count = new int[size];
        deletes = new int[size];
        Arrays.fill(min, Double.POSITIVE_INFINITY);
        Arrays.fill(max, Double.NEGATIVE_INFINITY);
    }

    void add(Values values) {
        for (int i = 0; i < count.length; i++) {
            double value = values.get(i);
            if (value == values.delete()) {
                deletes[i]++;
            } else if (!Double.isNaN(value)) {
                min[i] = Math.min(min[i], value);
                max[i] = Math.max(max[i], value);
                sum[i] += value;
                count[i]++;
            }
        }
    }

    /** The first stale position, or else the first loose one; null if all are true. */
    @Nullable
    Finding finding() {
        Finding loose = null;
        for (int i = 0; i < count.length; i++) {
            ValueStatistics stored = item.getValueStatistics(i);
            if (stored == null || isTrue(stored, i)) {
                continue;
            }
            if (!isLoose(stored, i)) {
                return describe(Kind.STALE_STATISTICS, stored, i);
            }
            loose = loose != null ? loose : describe(Kind.LOOSE_STATISTICS, stored, i);
        }
        return loose;
    }

    private boolean isTrue(ValueStatistics stored, int i) {
        if (stored.count() != count[i] || stored.deleteValueCount() != deletes[i]) {
            return false;
        }
        double slack = MEAN_SLACK * Math.max(Math.abs(min[i]), Math.abs(max[i]));
        return count[i] == 0
                || (stored.min() == min[i]
                        && stored.max() == max[i]
                        && !(Math.abs(stored.mean() - sum[i] / count[i]) > slack));
    }

    /** A streamed file has no figures. DHI's library counts an overwritten record twice, and a short as a delete value. */
    private boolean isLoose(ValueStatistics stored, int i) {
        if (stored.count() == 0) {
            return count[i] == 0
                    || stored.deleteValueCount() == 0
                    || item.getDataType().getByteSize() == 2;
        }
        return stored.count() + stored.deleteValueCount() > (long) count[i] + deletes[i]
                && !(min[i] < stored.min() || max[i] > stored.max());
    }

    private Finding describe(Kind kind, ValueStatistics stored, int i) {
        return new Finding(
                kind,
                (kind == Kind.STALE_STATISTICS ? "stale" : "loose") + " per-value statistics of item "
                        + item.getItemNumber() + " (" + item.getName() + "), first at index " + i + ": the header has "
                        + describe(stored.count(), stored.min(), stored.max(), stored.mean(), stored.deleteValueCount())
                        + ", the data " + describe(count[i], min[i], max[i], sum[i] / count[i], deletes[i]));
    }

    private String describe(long values, double low, double high, double mean, long missing) {
        String range = " from " + StatisticsCheck.text(item, low) + " to " + StatisticsCheck.text(item, high)
                + " with the mean " + StatisticsCheck.text(item, mean);
        return values + " values" + (values == 0 ? "" : range) + " and " + missing + " delete values";
    }
}
