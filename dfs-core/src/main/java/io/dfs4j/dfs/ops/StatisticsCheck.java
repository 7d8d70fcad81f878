package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.ops.Finding.Kind;

/** Holds what the header says of an item against its records. */
final class StatisticsCheck {
    private final IDfsDynamicItemInfo item;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private long deletes;
    private int records;

    StatisticsCheck(IDfsDynamicItemInfo item) {
        this.item = item;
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
    }

    /** Says nothing if records were lost. {@code unset} is what the header has in the place of no value. */
    void report(int steps, double unset, Findings findings) {
        if (records != steps) {
            return;
        }
        boolean headerHasRange = item.getMinValue() != unset || item.getMaxValue() != unset;
        double low = headerHasRange ? item.getMinValue() : Double.POSITIVE_INFINITY;
        double high = headerHasRange ? item.getMaxValue() : Double.NEGATIVE_INFINITY;
        long counted = item.getDeleteValueCount();
        boolean constantAtUnset = min == unset && max == unset && !headerHasRange;
        if (((low == min && high == max) || constantAtUnset) && counted == deletes) {
            return;
        }
        // A streamed file has no figures, and DHI's library takes every short for a delete value.
        boolean neverKept =
                !headerHasRange && (counted == 0 || item.getDataType().getByteSize() == 2);
        boolean loose = neverKept || (low <= min && high >= max && counted >= deletes);
        findings.add(
                loose ? Kind.LOOSE_STATISTICS : Kind.STALE_STATISTICS,
                (neverKept ? "unset" : loose ? "loose" : "stale") + " statistics of item " + item.getItemNumber() + " ("
                        + item.getName() + "): the header has " + describe(low, high, counted) + ", the data "
                        + describe(min, max, deletes));
    }

    private String describe(double low, double high, long missing) {
        boolean empty = low == Double.POSITIVE_INFINITY && high == Double.NEGATIVE_INFINITY;
        return (empty ? "no range" : text(low) + " to " + text(high)) + " and " + missing + " delete values";
    }

    private String text(double value) {
        return item.getDataType() == DfsSimpleType.FLOAT ? Float.toString((float) value) : Double.toString(value);
    }
}
