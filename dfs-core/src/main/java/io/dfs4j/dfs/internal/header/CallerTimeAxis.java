package io.dfs4j.dfs.internal.header;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.internal.codec.StoredTimeAxis;
import io.dfs4j.dfs.internal.records.RecordReader;
import io.dfs4j.dfs.internal.records.StepIndex;
import io.dfs4j.dfs.internal.records.StoredTimeRange;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Objects;

/** The temporal axis as the caller sees it, and the times of the steps. With ModifyTimes both differ from the file's. */
public final class CallerTimeAxis implements DfsAxes.Steps {
    /** Up to this count, an array of dates fits any heap, and so the header is taken at its word. */
    private static final int FEW_STEPS = 1 << 16;

    private final FileHeader header;
    private final StepIndex steps;
    private final RecordReader reader;
    private final StoredTimeRange range;
    private final Runnable requireOpen;
    /** What the stored times of a non-equidistant axis exceed the caller's by. */
    private final double shift;
    /** Whether the header counts many steps that are not on disk, so that its count must not size an array. */
    private final boolean overstated;

    private StoredTimeAxis stored;
    private StoredTimeAxis shown;
    private IDfsTemporalAxis axis;

    public CallerTimeAxis(
            FileHeader header,
            StepIndex steps,
            RecordReader reader,
            StoredTimeRange range,
            boolean modifyTimes,
            Runnable requireOpen) {
        this.header = header;
        this.steps = steps;
        this.reader = reader;
        this.range = range;
        this.requireOpen = requireOpen;
        stored = header.timeAxis().withSteps(0, 0, 0);
        shift = modifyTimes && !stored.equidistant() ? range.first() : 0;
        shown = modifyTimes ? modified(stored, stored.equidistant() ? stored.offset() : shift) : stored;
        overstated = steps.count() > FEW_STEPS && steps.onDisk() < steps.count();
        axis = shown.toAxis(this);
    }

    private StoredTimeAxis modified(StoredTimeAxis plain, double offset) {
        if (plain.start() == null || offset == 0) {
            return plain;
        }
        try {
            return plain.withStart(plain.toAxis(null).toDateTime(offset).truncatedTo(ChronoUnit.SECONDS), 0);
        } catch (DateTimeException | IllegalStateException e) {
            throw new DfsException(steps.bytes.name() + ": cannot modify the times: " + e.getMessage(), e);
        }
    }

    public IDfsTemporalAxis axis() {
        return axis;
    }

    void setAxis(IDfsTemporalAxis source) {
        if (source.isEquidistant() != axis.isEquidistant()) {
            throw new IllegalArgumentException(steps.bytes.name() + ": its steps are stored for a "
                    + axis.getTimeAxisType() + " axis, so it cannot take a " + source.getTimeAxisType()
                    + " one; write a new file instead");
        }
        if (source != axis) {
            StoredTimeAxis copy = StoredTimeAxis.of(source);
            String problem = copy.problem();
            if (problem != null) {
                throw new IllegalArgumentException(steps.bytes.name() + ": " + problem);
            }
            axis = copy.toAxis(this);
        }
    }

    /** Copies the caller's edits into the header, with the given steps. */
    public void commit(int count, double first, double span) {
        StoredTimeAxis edited = StoredTimeAxis.of(axis);
        if (!edited.equals(shown)) {
            LocalDateTime start = edited.start();
            if (!edited.equidistant() && start != null) {
                // The stored times keep their shift, so the stored start keeps its distance to the caller's.
                stored = edited.withStart(
                        start.minus(
                                Duration.between(start, modified(edited, shift).start())),
                        0);
            } else if (Objects.equals(start, shown.start())
                    && edited.offset() == shown.offset()
                    && edited.unit().equals(shown.unit())) {
                stored = edited.withStart(stored.start(), stored.offset());
            } else {
                stored = edited;
            }
            shown = edited;
        }
        header.setTimeAxis(stored.withSteps(count, first, span));
    }

    /** The caller's time of a step, given the one stored with it. */
    public double toCaller(int step, double storedTime) {
        if (axis instanceof IDfsEqCalendarAxis calendar) {
            return calendar.getStartTimeOffset() + step * calendar.getTimeStep();
        }
        if (axis instanceof IDfsEqTimeAxis relative) {
            return relative.getStartTimeOffset() + step * relative.getTimeStep();
        }
        return shift == 0 ? storedTime : storedTime - shift;
    }

    public double toFile(double time) {
        if (steps.layout.isTimed() && !Double.isFinite(time)) {
            throw new IllegalArgumentException(
                    steps.bytes.name() + ": the time of a step must be a number, but is " + time);
        }
        return shift == 0 ? time : time + shift;
    }

    public double time(int step) {
        return toCaller(step, steps.layout.isTimed() ? reader.time(0, step) : 0);
    }

    @Override
    public int count() {
        return steps.count();
    }

    @Override
    public double first() {
        return range.first() - (axis.isCalendar() ? shift : 0);
    }

    @Override
    public double span() {
        return range.span();
    }

    @Override
    public double[] times() {
        double[] times;
        if (steps.layout.isTimed() || overstated) {
            requireOpen.run();
            steps.require(steps.count() - 1);
        }
        if (steps.layout.isTimed()) {
            times = reader.times();
        } else {
            times = (double[]) HeapGuard.newArray(steps.bytes, 0, DfsSimpleType.DOUBLE, steps.count());
        }
        Arrays.setAll(times, step -> toCaller(step, times[step]));
        return times;
    }

    @Override
    public RuntimeException noDate(RuntimeException cause) {
        return new DfsException(steps.bytes.name() + ": its times give no dates: " + cause.getMessage(), cause);
    }
}
