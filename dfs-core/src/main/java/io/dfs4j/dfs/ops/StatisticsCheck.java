package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.dfs.ops.Finding.Kind;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds what the header says of an item against its records. */
final class StatisticsCheck {
    private final IDfsDynamicItemInfo item;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private long deletes;
    private int records;
    private final boolean keptPerValue;

    /** Made at the first record, so that a header that claims more than the file holds takes no memory. */
    private @Nullable ValueStatisticsCheck perValue;

    StatisticsCheck(IDfsDynamicItemInfo item, StatType kept) {
        this.item = item;
        keptPerValue = kept != StatType.NO_STAT;
    }

    void add(Values values) {
        double low = min;
        double high = max;
        long missing = 0;
        for (int i = 0, length = values.length(); i < length; i++) {
            double value = values.get(i);
            if (value == values.delete()) {
                missing++;
            } else {
                // Unlike Math.min and Math.max, these pass over NaN.
                low = value < low ? value : low;
                high = value > high ? value : high;
            }
        }
        min = low;
        max = high;
        // The cells that a compressed file does not store are read as delete values, but not counted.
        deletes += Math.max(0, missing - (item.getElementCount() - item.getUsedElementCount()));
        records++;
        if (keptPerValue) {
            perValue = perValue != null ? perValue : new ValueStatisticsCheck(item);
            perValue.add(values);
        }
    }

    /** Says nothing if records were lost. {@code unset} is what the header has in the place of no value. */
    void report(int steps, double unset, Findings findings) {
        if (records != steps) {
            return;
        }
        // One line for an item is enough: the graver one.
        Stream.of(global(unset), perValue == null ? null : perValue.finding())
                .filter(Objects::nonNull)
                .max(Comparator.comparing(Finding::isFault))
                .ifPresent(finding -> findings.add(finding.kind(), finding.message()));
    }

    private @Nullable Finding global(double unset) {
        boolean headerHasRange = item.getMinValue() != unset || item.getMaxValue() != unset;
        double low = headerHasRange ? item.getMinValue() : Double.POSITIVE_INFINITY;
        double high = headerHasRange ? item.getMaxValue() : Double.NEGATIVE_INFINITY;
        long counted = item.getDeleteValueCount();
        boolean constantAtUnset = min == unset && max == unset && !headerHasRange;
        if (((low == min && high == max) || constantAtUnset) && counted == deletes) {
            return null;
        }
        // A streamed file has no figures, and DHI's library takes every short for a delete value.
        boolean neverKept =
                !headerHasRange && (counted == 0 || item.getDataType().getByteSize() == 2);
        boolean loose = neverKept || (low <= min && high >= max && counted >= deletes);
        return new Finding(
                loose ? Kind.LOOSE_STATISTICS : Kind.STALE_STATISTICS,
                (neverKept ? "unset" : loose ? "loose" : "stale") + " statistics of item " + item.getItemNumber() + " ("
                        + item.getName() + "): the header has " + describe(low, high, counted) + ", the data "
                        + describe(min, max, deletes));
    }

    private String describe(double low, double high, long missing) {
        boolean empty = low == Double.POSITIVE_INFINITY && high == Double.NEGATIVE_INFINITY;
        return (empty ? "no range" : text(item, low) + " to " + text(item, high)) + " and " + missing
                + " delete values";
    }

    static String text(IDfsDynamicItemInfo item, double value) {
        return item.getDataType() == DfsSimpleType.FLOAT ? Float.toString((float) value) : Double.toString(value);
    }
}
