package io.dfs4j.dfs.axis;

import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.eum.EumUnit;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The four temporal axes. It is no IDfsTemporalAxis itself, which keeps that interface's cases exhaustive. */
abstract class TemporalAxis {
    private final TimeAxisType type;
    private final DfsAxes.@Nullable Steps steps;
    private EumUnit unit;
    private @Nullable LocalDateTime start;
    private double offset;
    private double step;
    private int firstIndex;

    TemporalAxis(
            TimeAxisType type,
            EumUnit unit,
            @Nullable LocalDateTime start,
            double offset,
            double step,
            DfsAxes.@Nullable Steps steps) {
        this.type = type;
        this.unit = Objects.requireNonNull(unit, "unit");
        this.start = start;
        this.offset = offset;
        this.step = step;
        this.steps = steps;
    }

    public final TimeAxisType getTimeAxisType() {
        return type;
    }

    public final boolean isCalendar() {
        return start != null;
    }

    public final boolean isEquidistant() {
        return type == TimeAxisType.TIME_EQUIDISTANT || type == TimeAxisType.CALENDAR_EQUIDISTANT;
    }

    public final EumUnit getTimeUnit() {
        return unit;
    }

    public final void setTimeUnit(EumUnit timeUnit) {
        unit = Objects.requireNonNull(timeUnit, "timeUnit");
    }

    public final int getNumberOfTimeSteps() {
        return steps == null ? 0 : steps.count();
    }

    public final int getFirstTimeStepIndex() {
        return firstIndex;
    }

    public final void setFirstTimeStepIndex(int firstTimeStepIndex) {
        firstIndex = firstTimeStepIndex;
    }

    public final LocalDateTime startTime() {
        if (start == null) {
            throw new IllegalStateException("The temporal axis is " + type + ", which has no dates");
        }
        return start;
    }

    public final LocalDateTime getStartDateTime() {
        return startTime();
    }

    public final void setStartDateTime(LocalDateTime date) {
        startTime(); // It refuses an axis that has no dates.
        if (date.getNano() != 0 || date.getYear() < 0 || date.getYear() > 9999) {
            throw new IllegalArgumentException("A DFS file cannot start at " + date + ": it holds whole seconds of the"
                    + " years 0 to 9999. Choose such a start, and put the rest in the relative times");
        }
        start = date;
    }

    public final double getStartTimeOffset() {
        return isEquidistant() || steps == null ? offset : steps.first();
    }

    public final void setStartTimeOffset(double startTimeOffset) {
        if (!Double.isFinite(startTimeOffset)) {
            throw new IllegalArgumentException("The start time offset must be a number, but is " + startTimeOffset);
        }
        offset = startTimeOffset;
    }

    public final double getTimeStep() {
        return step;
    }

    public final void setTimeStep(double timeStep) {
        if (!Double.isFinite(timeStep) || timeStep < 0) {
            throw new IllegalArgumentException("The time step must be 0 or more, but is " + timeStep);
        }
        step = timeStep;
    }

    public final double timeStepInSeconds() {
        return isEquidistant() ? self().toSeconds(step) : 0;
    }

    public final double timeSpan() {
        if (steps == null) {
            return 0;
        }
        return isEquidistant() ? Math.max(0, steps.count() - 1) * step : steps.span();
    }

    public final double getTimeSpan() {
        return timeSpan();
    }

    public final double[] getRelativeSeconds() {
        double factor = ofFile(self()::toSecondsFactor);
        double[] times = steps == null ? new double[0] : steps.times();
        Arrays.setAll(times, i -> times[i] * factor);
        return times;
    }

    public final LocalDateTime[] getDateTimes() {
        return getDateTimes(startTime());
    }

    public final LocalDateTime[] getDateTimes(LocalDateTime startTime) {
        double[] seconds = getRelativeSeconds();
        TimeRounding rounding = ofFile(this::rounding);
        LocalDateTime[] dates = new LocalDateTime[seconds.length];
        return ofFile(() -> {
            Arrays.setAll(dates, i -> startTime.plus(rounding.duration(k -> seconds[k], i, seconds.length)));
            return dates;
        });
    }

    public final LocalDateTime endDateTime() {
        return dateOf(getStartTimeOffset() + timeSpan());
    }

    final LocalDateTime dateOf(double relativeTime) {
        LocalDateTime origin = startTime();
        return ofFile(() -> origin.plus(rounding().duration(self().toSeconds(relativeTime))));
    }

    public final Duration timeSpanAsTimeSpan() {
        double span = timeSpan();
        return ofFile(() -> rounding().duration(self().toSeconds(span)));
    }

    final TimeRounding rounding() {
        return TimeRounding.forAxis(timeStepInSeconds(), getNumberOfTimeSteps(), self().timeSpanInSeconds());
    }

    /** Converts the file's own times, so that a failure is damage. Only a relative axis may lack a unit of time. */
    private <T> T ofFile(Supplier<T> conversion) {
        try {
            return conversion.get();
        } catch (DateTimeException | IllegalStateException e) {
            throw steps != null && (isCalendar() || e instanceof DateTimeException) ? steps.noDate(e) : e;
        }
    }

    private IDfsTemporalAxis self() {
        return (IDfsTemporalAxis) this;
    }

    @Override
    public final String toString() {
        return type + ", " + getNumberOfTimeSteps() + " steps in " + unit + (start == null ? "" : " from " + start);
    }

    static final class EqTime extends TemporalAxis implements IDfsEqTimeAxis {
        EqTime(EumUnit unit, double offset, double step, DfsAxes.@Nullable Steps steps) {
            super(TimeAxisType.TIME_EQUIDISTANT, unit, null, offset, step, steps);
        }
    }

    static final class EqCalendar extends TemporalAxis implements IDfsEqCalendarAxis {
        EqCalendar(EumUnit unit, LocalDateTime start, double offset, double step, DfsAxes.@Nullable Steps steps) {
            super(TimeAxisType.CALENDAR_EQUIDISTANT, unit, start, offset, step, steps);
        }
    }

    static final class NonEqTime extends TemporalAxis implements IDfsNonEqTimeAxis {
        NonEqTime(EumUnit unit, DfsAxes.@Nullable Steps steps) {
            super(TimeAxisType.TIME_NON_EQUIDISTANT, unit, null, 0, 0, steps);
        }
    }

    static final class NonEqCalendar extends TemporalAxis implements IDfsNonEqCalendarAxis {
        NonEqCalendar(EumUnit unit, LocalDateTime start, DfsAxes.@Nullable Steps steps) {
            super(TimeAxisType.CALENDAR_NON_EQUIDISTANT, unit, start, 0, 0, steps);
        }
    }
}
