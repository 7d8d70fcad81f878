package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the relative times of a file count from, if it has dates, and in which unit. */
final class Clock {
    private static final DfsFactory FACTORY = new DfsFactory();
    private static final double HALF_A_MICROSECOND = 5e-7;
    private static final int LAST_YEAR = 9999;

    private final @Nullable LocalDateTime start;
    private final EumUnit unit;

    /** The length of the unit, or NaN if it is no unit of time. */
    private final double seconds;

    Clock(@Nullable LocalDateTime start, EumUnit unit) {
        this.start = start;
        this.unit = unit;
        seconds = unit.isConvertibleTo(EumUnit.SEC) ? new UnitConverter(unit, EumUnit.SEC).getFactor() : Double.NaN;
    }

    static Clock of(IDfsFile file) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        return new Clock(axis.isCalendar() ? axis.startTime() : null, axis.getTimeUnit());
    }

    /** The fixed step of an axis, or NaN if it has none. */
    static double step(IDfsTemporalAxis axis) {
        return axis instanceof IDfsEqCalendarAxis calendar
                ? calendar.getTimeStep()
                : axis instanceof IDfsEqTimeAxis relative ? relative.getTimeStep() : Double.NaN;
    }

    /** The axis for a file that starts with one of the steps of another. */
    static IDfsTemporalAxis axisFrom(IDfsFile file, int firstStep) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        if (firstStep <= 0 || !axis.isEquidistant()) {
            return axis;
        }
        IDfsTemporalAxis moved = of(file).equidistantFromItsStart(file.readTime(firstStep), step(axis));
        moved.setFirstTimeStepIndex(axis.getFirstTimeStepIndex());
        return moved;
    }

    EumUnit unit() {
        return unit;
    }

    /** The same start, in seconds if the unit is one of time. */
    Clock inSeconds() {
        return Double.isNaN(seconds) ? this : new Clock(start, EumUnit.SEC);
    }

    /** Whether the times of another clock can be told by this one. */
    boolean canRead(Clock other) {
        if ((start == null) != (other.start == null)) {
            return false;
        }
        return !Double.isNaN(seconds + other.seconds)
                || (unit.equals(other.unit) && Objects.equals(start, other.start));
    }

    /** A time of another clock, by this one. */
    double convert(double time, Clock from) {
        if (start == null || from.start == null || start.equals(from.start)) {
            return convertSpan(time, from);
        }
        Duration shift = Duration.between(start, from.start);
        return ((double) shift.toSeconds() + shift.toNanosPart() / 1e9 + time * from.seconds) / seconds;
    }

    double convertSpan(double span, Clock from) {
        return unit.equals(from.unit) ? span : span * from.seconds / seconds;
    }

    /** Whether two times differ only by rounding: that of dates to the microsecond, or that of doubles. */
    boolean isSame(double a, double b) {
        double slack = Math.max(4 * Math.ulp(a), Double.isNaN(seconds) ? 0 : HALF_A_MICROSECOND / seconds);
        return Math.abs(a - b) <= slack;
    }

    boolean isWithin(double time, double first, double last) {
        return (time >= first || isSame(time, first)) && (time <= last || isSame(time, last));
    }

    IDfsTemporalAxis equidistant(double first, double step) {
        return start == null
                ? FACTORY.createTemporalEqTimeAxis(unit, first, step)
                : FACTORY.createTemporalEqCalendarAxis(unit, start, first, step);
    }

    /** Many tools take the start date for the first step's, so the offset keeps only a fraction of a second. */
    private IDfsTemporalAxis equidistantFromItsStart(double first, double step) {
        double whole = Math.floor(first * seconds + HALF_A_MICROSECOND);
        if (start == null || !(Math.abs(whole) < 1e12)) {
            return equidistant(first, step);
        }
        LocalDateTime date = start.plusSeconds((long) whole);
        if (date.getYear() < 1 || date.getYear() > LAST_YEAR) {
            return equidistant(first, step);
        }
        double rest = first * seconds - whole;
        return new Clock(date, unit).equidistant(Math.abs(rest) <= 4 * Math.ulp(whole) ? 0 : rest / seconds, step);
    }

    IDfsTemporalAxis nonEquidistant() {
        return start == null
                ? FACTORY.createTemporalNonEqTimeAxis(unit)
                : FACTORY.createTemporalNonEqCalendarAxis(unit, start);
    }

    /** A time as a date, or as a number with its unit where it is no date. */
    String describe(double time) {
        try {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(nonEquidistant().toDateTime(time));
        } catch (IllegalStateException | DateTimeException noDate) {
            return time + " " + unit.getAbbreviation();
        }
    }

    @Override
    public String toString() {
        return (start == null ? "a relative axis in " : "a calendar axis in ") + unit.getDescription();
    }
}
