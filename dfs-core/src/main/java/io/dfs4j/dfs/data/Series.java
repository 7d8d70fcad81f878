package io.dfs4j.dfs.data;

import java.time.LocalDateTime;
import java.util.List;

/**
 * The values of one item at one place. It holds all that it needs, and so outlives its dataset.
 *
 * @param item what the values are
 * @param times when they are
 * @param values one for each step, with NaN for gaps; the array is the caller's own
 */
public record Series(Item item, Times times, double[] values) {
    /** {@return the date of each value} */
    public List<LocalDateTime> dates() {
        return times.dates();
    }

    /** {@return the number of values} */
    public int size() {
        return values.length;
    }

    /** {@return one figure for the whole series, by the rules of {@link Dataset#overTime}; NaN if all is missing} */
    public double get(Statistic statistic) {
        return Dataset.of(times, item, values).overTime(statistic).read(1, 0)[0];
    }

    @Override
    public String toString() {
        return item + ", " + times;
    }
}
