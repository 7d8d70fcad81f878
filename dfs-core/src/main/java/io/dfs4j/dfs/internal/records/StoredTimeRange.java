package io.dfs4j.dfs.internal.records;

import io.dfs4j.dfs.internal.codec.ByteSource;
import io.dfs4j.dfs.internal.codec.StoredTimeAxis;
import io.dfs4j.dfs.model.DfsException;

/**
 * The first time and the span that the header of a non-equidistant file records. As in DHI's files, the span runs to
 * the latest time, or to 0 if all times are negative.
 */
public final class StoredTimeRange {
    private final StepIndex steps;
    private final RecordReader reader;
    private double first;
    private double span;
    private double latest = Double.NaN;
    private boolean stale;

    public StoredTimeRange(StepIndex steps, RecordReader reader, StoredTimeAxis stored) {
        this.steps = steps;
        this.reader = reader;
        if (!stored.equidistant()) {
            first = stored.offset();
            span = stored.stepOrSpan();
        }
    }

    public double first() {
        settle();
        return first;
    }

    public double span() {
        settle();
        return span;
    }

    /** Takes in the time of a step that has just become whole. */
    public void add(int step, double time) {
        if (step == 0) {
            first = time;
            latest = 0;
        } else if (Double.isNaN(latest)) {
            latest = first + span;
        }
        latest = Math.max(latest, time);
        span = latest - first;
    }

    /** After a time was overwritten, or steps came or went. */
    void invalidate() {
        stale = steps.layout.isTimed();
    }

    /** Takes in the steps from {@code from} on, which another program wrote. */
    public synchronized void extend(int from) {
        for (int step = from; step < steps.count() && steps.layout.isTimed(); step++) {
            try {
                add(step, reader.time(0, step));
            } catch (DfsException e) {
                // A corrupt step has no time to add. Whoever reads it gets the error.
                ByteSource.rethrowUnlessDamage(e);
            }
        }
    }

    private synchronized void settle() {
        if (stale) {
            first = 0;
            span = 0;
            latest = 0;
            extend(0);
            stale = false;
        }
    }
}
