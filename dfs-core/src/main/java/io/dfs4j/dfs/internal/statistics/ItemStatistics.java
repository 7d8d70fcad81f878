package io.dfs4j.dfs.internal.statistics;

import io.dfs4j.dfs.internal.codec.ByteSource;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Keeps the statistics of one dynamic item true while it is written. */
public final class ItemStatistics {
    private final FileHeader header;
    private final ItemHeader item;
    private final DfsSimpleType type;
    private final int count;
    private final double @Nullable [] sums;
    private final RunningExtremes extremes = new RunningExtremes();
    private final RunningExtremes beforeLastRecord = new RunningExtremes();
    /** Whether only a pass over the item's records can make the figures true again. */
    private boolean stale;
    /** Whether, until that pass, max and min do not even bound the data. */
    private boolean lost;

    /** Takes up the figures in the header, if they can describe that many steps. */
    public ItemStatistics(FileHeader header, ItemHeader item, int count, int steps) {
        this.header = header;
        this.item = item;
        this.type = item.type();
        this.count = count;
        double[] stored = item.valueStatistics();
        this.sums = stored != null && stored.length / ItemHeader.STATISTICS >= count ? stored : null;
        double[] global = item.statistics();
        double values = (double) steps * count;
        if (steps == 0) {
            clearSums();
            return;
        }
        if (global[0] != unset() || global[1] != unset()) {
            extremes.max = global[0];
            extremes.min = global[1];
        }
        extremes.deletes = (long) global[2];
        // A file that was streamed has no figures, and DHI's library takes every short for a delete value.
        boolean plausible = extremes.hasValues()
                ? global[2] >= 0 && global[2] <= values
                : global[2] == values && !Double.isNaN(delete());
        if (!plausible) {
            invalidate();
        }
        stale |= sums != null && ValueSums.steps(sums) != steps;
    }

    private double unset() {
        return header.deleteValue(DfsSimpleType.DOUBLE);
    }

    private double delete() {
        return header.deleteValue(type);
    }

    private void clearSums() {
        if (sums != null) {
            ValueSums.clear(sums, unset());
        }
    }

    public void append(Object values) {
        beforeLastRecord.set(extremes);
        add(values);
    }

    /** A part of a record, of an item that has no statistics of each value. */
    public void append(RunningExtremes part) {
        extremes.add(part);
    }

    /** The record of an item that has a single value. */
    public void append(double value, double delete) {
        extremes.add(value, delete);
        if (sums != null) {
            ValueSums.add(sums, 0, value, delete, unset());
        }
    }

    private void add(Object values) {
        double delete = delete();
        extremes.add(type, values, count, delete);
        if (sums != null) {
            double unset = unset();
            for (int i = 0; i < count; i++) {
                ValueSums.add(sums, i, type.getDouble(values, i), delete, unset);
            }
        }
    }

    /** Takes back the record that was appended last. */
    public void undoAppend() {
        if (stale) {
            invalidate();
        } else {
            extremes.set(beforeLastRecord);
            stale = sums != null;
        }
    }

    /** Max and min only widen, which spares a pass over a large file. {@code old} is null if it was unreadable. */
    public void overwrite(@Nullable Object old, Object values) {
        RunningExtremes gone = new RunningExtremes();
        if (old != null) {
            gone.add(type, old, count, delete());
        }
        RunningExtremes change = new RunningExtremes();
        change.add(type, values, count, delete());
        change.deletes -= gone.deletes;
        extremes.add(change);
        beforeLastRecord.add(change);
        // Sums cannot be corrected in place: taking out one huge value would leave only its rounding error.
        stale |= sums != null || old == null || extremes.deletes < 0;
    }

    public void invalidate() {
        extremes.set(new RunningExtremes());
        stale = true;
        lost = true;
    }

    public boolean isLost() {
        return lost;
    }

    /** Counts the item anew if that is needed. A corrupt record is left out, so that the rest can still be edited. */
    public void settle(int steps, Supplier<Object> newArray, ObjIntConsumer<Object> readStep) {
        if (!stale) {
            return;
        }
        extremes.deletes = 0;
        clearSums();
        Object values = newArray.get();
        for (int step = 0; step < steps; step++) {
            try {
                readStep.accept(values, step);
                append(values);
            } catch (DfsException e) {
                ByteSource.rethrowUnlessDamage(e);
                LoggerFactory.getLogger(ItemStatistics.class).warn("Left out of the statistics: {}", e.getMessage());
            }
        }
        stale = false;
        lost = false;
    }

    /** Copies the figures into the header. */
    public void store() {
        double[] global = item.statistics();
        global[0] = extremes.hasValues() ? extremes.max : unset();
        global[1] = extremes.hasValues() ? extremes.min : unset();
        global[2] = (double) extremes.deletes;
    }
}
