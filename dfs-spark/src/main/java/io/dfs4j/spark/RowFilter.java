package io.dfs4j.spark;

import io.dfs4j.dfs.model.DfsException;
import java.io.Serializable;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualNullSafe;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Or;
import org.jspecify.annotations.Nullable;

/**
 * The steps, time keys and indices that a query's filters leave. It may hold too much, never too little: Spark applies
 * the filters to the rows again.
 */
record RowFilter(Ranges steps, Ranges times, Ranges indices, List<Filter> names) implements Serializable {
    static final RowFilter ALL = new RowFilter(Ranges.ALL, Ranges.ALL, Ranges.ALL, List.of());

    /** What is left of this selection after one more filter. */
    RowFilter and(Filter filter) {
        return new RowFilter(
                steps.intersect(allowed(filter, Columns.STEP)),
                times.intersect(allowed(filter, Columns.TIME)),
                indices.intersect(allowed(filter, Columns.INDEX)),
                texts(filter, Columns.QUANTITY).isEmpty()
                                && texts(filter, Columns.LOCATION).isEmpty()
                        ? names
                        : Stream.concat(names.stream(), Stream.of(filter)).toList());
    }

    /** Whether a series of a network can pass the filters on its quantity and location. */
    boolean mayMatch(NetworkSeries.Row row) {
        return names.stream()
                .allMatch(filter ->
                        texts(filter, Columns.QUANTITY).contains(row.quantity().name())
                                || texts(filter, Columns.LOCATION).contains(row.location()));
    }

    /** The texts to which a filter ties a column; none if it does not. */
    private static List<Object> texts(Filter filter, String column) {
        Object[] values = filter instanceof In in
                ? in.values()
                : filter instanceof EqualTo equal ? new Object[] {equal.value()} : new Object[0];
        return Arrays.equals(filter.references(), new String[] {column})
                ? Arrays.stream(values).filter(String.class::isInstance).toList()
                : List.of();
    }

    boolean filtersTime() {
        return !times.equals(Ranges.ALL);
    }

    Ranges indicesBelow(int size) {
        return indices.intersect(Ranges.of(0, size - 1L));
    }

    /**
     * The wanted steps from {@code first} to before {@code end}.
     *
     * @param timeKeys of each step, or null if they are not at hand
     */
    BitSet stepsIn(int first, int end, @Nullable IntToLongFunction timeKeys) {
        BitSet wanted = new BitSet();
        for (Ranges.Range range : steps.intersect(Ranges.of(first, end - 1L)).list()) {
            wanted.set((int) range.first(), (int) range.last() + 1);
        }
        if (timeKeys != null && filtersTime()) {
            for (int step = wanted.nextSetBit(0); step >= 0; step = wanted.nextSetBit(step + 1)) {
                wanted.set(step, mayMatchTime(step, timeKeys));
            }
        }
        return wanted;
    }

    private boolean mayMatchTime(int step, IntToLongFunction timeKeys) {
        try {
            return times.contains(timeKeys.applyAsLong(step));
        } catch (DfsException reportedWhenTheStepIsRead) {
            return true;
        }
    }

    /** The values of one column with which a row can pass a filter. */
    private static Ranges allowed(Filter filter, String column) {
        if (filter instanceof And both) {
            return allowed(both.left(), column).intersect(allowed(both.right(), column));
        } else if (filter instanceof Or either) {
            return Ranges.union(Stream.of(allowed(either.left(), column), allowed(either.right(), column)));
        } else if (!Arrays.equals(filter.references(), new String[] {column})) {
            return Ranges.ALL;
        } else if (filter instanceof EqualTo equal) {
            return only(equal.value());
        } else if (filter instanceof EqualNullSafe equal) {
            return only(equal.value());
        } else if (filter instanceof In in) {
            return Ranges.union(Arrays.stream(in.values()).map(RowFilter::only));
        } else if (filter instanceof LessThan below) {
            return by(below.value(), key -> Ranges.of(Long.MIN_VALUE, key - 1));
        } else if (filter instanceof LessThanOrEqual atMost) {
            return by(atMost.value(), key -> Ranges.of(Long.MIN_VALUE, key));
        } else if (filter instanceof GreaterThan above) {
            return by(above.value(), key -> Ranges.of(key + 1, Long.MAX_VALUE));
        } else if (filter instanceof GreaterThanOrEqual atLeast) {
            return by(atLeast.value(), key -> Ranges.of(key, Long.MAX_VALUE));
        }
        return Ranges.ALL;
    }

    private static Ranges only(@Nullable Object value) {
        return by(value, key -> Ranges.of(key, key));
    }

    /** Spark hands over a value in the type of its column. */
    private static Ranges by(@Nullable Object value, LongFunction<Ranges> ofKey) {
        if (value instanceof Integer whole) {
            return ofKey.apply(whole);
        } else if (value instanceof Double number) {
            return ofKey.apply(TimeKeys.keyOfNumber(number));
        } else if (value instanceof LocalDateTime date) {
            return ofKey.apply(TimeKeys.keyOfDate(date));
        }
        return Ranges.ALL;
    }
}
