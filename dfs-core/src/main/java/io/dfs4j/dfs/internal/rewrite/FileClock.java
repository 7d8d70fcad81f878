package io.dfs4j.dfs.internal.rewrite;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the relative times of a file count from, if it has dates, and in which unit. */
public final class FileClock {
    private static final DfsFactory FACTORY = new DfsFactory();
    private static final int LAST_YEAR = 9999;

    private final String name;
    private final @Nullable LocalDateTime start;
    private final EumUnit unit;
    /** The length of the unit, or NaN if it is no unit of time. */
    private final double seconds;

    private final TimeRounding rounding;

    private FileClock(String name, @Nullable LocalDateTime start, EumUnit unit, TimeRounding rounding) {
        this.name = name;
        this.start = start;
        this.unit = unit;
        this.rounding = rounding;
        seconds = secondsIn(unit);
    }

    private static double secondsIn(EumUnit unit) {
        return unit.isConvertibleTo(EumUnit.SEC) ? new UnitConverter(unit, EumUnit.SEC).getFactor() : Double.NaN;
    }

    /** The step, in the unit, is NaN if it is not known. */
    public static FileClock of(@Nullable LocalDateTime start, EumUnit unit, double step) {
        return new FileClock("The dataset", start, unit, TimeRounding.forStep(step * secondsIn(unit)));
    }

    public static FileClock of(IDfsFile file) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        double factor = secondsIn(axis.getTimeUnit());
        return new FileClock(
                file.getFileInfo().getFileName(),
                axis.isCalendar() ? axis.startTime() : null,
                axis.getTimeUnit(),
                TimeRounding.forAxis(
                        axis.isEquidistant() ? step(axis) * factor : 0,
                        axis.getNumberOfTimeSteps(),
                        axis.timeSpan() * factor));
    }

    /** The fixed step of an axis, or NaN if it has none. */
    public static double step(IDfsTemporalAxis axis) {
        return axis instanceof IDfsEqCalendarAxis calendar
                ? calendar.getTimeStep()
                : axis instanceof IDfsEqTimeAxis relative ? relative.getTimeStep() : Double.NaN;
    }

    /** The axis for a file that starts with one of the steps of another. */
    public static IDfsTemporalAxis axisFrom(IDfsFile file, int firstStep) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        if (firstStep <= 0 || !axis.isEquidistant()) {
            return axis;
        }
        IDfsTemporalAxis moved = of(file).equidistantFromItsStart(file.readTime(firstStep), step(axis));
        moved.setFirstTimeStepIndex(axis.getFirstTimeStepIndex());
        return moved;
    }

    public EumUnit unit() {
        return unit;
    }

    /** A table over levels can have a start date too, which means nothing. */
    public boolean hasDates() {
        return start != null && !Double.isNaN(seconds);
    }

    /** The same start, in seconds if the unit is one of time. */
    public FileClock inSeconds() {
        return Double.isNaN(seconds) ? this : new FileClock(name, start, EumUnit.SEC, rounding);
    }

    /** Whether the times of another clock can be told by this one. */
    public boolean canRead(FileClock other) {
        if ((start == null) != (other.start == null)) {
            return false;
        }
        return !Double.isNaN(seconds + other.seconds)
                || (unit.equals(other.unit) && Objects.equals(start, other.start));
    }

    /** A time of another clock, by this one. */
    public double convert(double time, FileClock from) {
        if (start == null || from.start == null || start.equals(from.start)) {
            return convertSpan(time, from);
        }
        return (TimeRounding.toSeconds(Duration.between(start, from.start)) + time * from.seconds) / seconds;
    }

    public double convertSpan(double span, FileClock from) {
        return unit.equals(from.unit) ? span : span * from.seconds / seconds;
    }

    public boolean isSame(double a, double b) {
        return Double.isNaN(seconds)
                ? a == b || Math.abs(a - b) <= 4 * Math.ulp(a)
                : rounding.isSame(a * seconds, b * seconds);
    }

    public boolean isWithin(double time, double first, double last) {
        return (time >= first || isSame(time, first)) && (time <= last || isSame(time, last));
    }

    /** The steps in a range. Every time is looked at, since times can go back. */
    public IntStream within(int count, IntToDoubleFunction times, double first, double last) {
        return IntStream.range(0, count).filter(step -> isWithin(times.applyAsDouble(step), first, last));
    }

    /** Why a range that holds no step is refused. */
    public String noStep(int count, IntToDoubleFunction times) {
        return name + " has no step in the selected time range"
                + (count == 0
                        ? ""
                        : "; it runs from " + describe(times.applyAsDouble(0)) + " to "
                                + describe(times.applyAsDouble(count - 1)));
    }

    /** The rounded seconds of one of some steps, or NaN if the unit is no time. */
    public double seconds(IntToDoubleFunction times, int step, int count) {
        return rounding.round(index -> times.applyAsDouble(index) * seconds, step, count);
    }

    /** The date of one of some steps. */
    public LocalDateTime date(IntToDoubleFunction times, int step, int count) {
        try {
            return origin().plus(TimeRounding.toDuration(seconds(times, step, count)));
        } catch (DateTimeException e) {
            throw new DfsException(name + ": step " + step + " has no date: " + e.getMessage(), e);
        }
    }

    /** The date of time 0. */
    public LocalDateTime origin() {
        if (start == null || !hasDates()) {
            throw new DfsException(name + " has no dates; select its steps by a number, in " + unit.getDescription());
        }
        return start;
    }

    public double timeOf(LocalDateTime date) {
        return TimeRounding.toSeconds(Duration.between(origin(), date)) / seconds;
    }

    /** The ways in which some times by this clock differ from some by another. */
    public List<String> differences(
            int count, IntToDoubleFunction times, FileClock other, int otherCount, IntToDoubleFunction otherTimes) {
        List<String> found = new ArrayList<>();
        if (count != otherCount) {
            found.add("the number of steps differs: " + count + " and " + otherCount);
        }
        if (!canRead(other)) {
            found.add("the temporal axis differs: " + this + " and " + other);
            return found;
        }
        for (int step = 0; step < Math.min(count, otherCount); step++) {
            double x = times.applyAsDouble(step);
            double y = otherTimes.applyAsDouble(step);
            if (!isSame(x, convert(y, other))) {
                found.add("the times differ, first at step " + step + ": " + describe(x) + " and " + other.describe(y));
                break;
            }
        }
        return found;
    }

    public IDfsTemporalAxis equidistant(double first, double step) {
        return start == null
                ? FACTORY.createTemporalEqTimeAxis(unit, first, step)
                : FACTORY.createTemporalEqCalendarAxis(unit, start, first, step);
    }

    /** Many tools take the start date for the first step's, so the offset keeps only a fraction of a second. */
    public IDfsTemporalAxis equidistantFromItsStart(double first, double step) {
        Duration since = Math.abs(first * seconds) < 1e12 ? rounding.duration(first * seconds) : null;
        if (start == null || since == null) {
            return equidistant(first, step);
        }
        LocalDateTime date = start.plusSeconds(since.toSeconds());
        if (date.getYear() < 1 || date.getYear() > LAST_YEAR) {
            return equidistant(first, step);
        }
        double rest = since.toNanosPart() == 0 ? 0 : first * seconds - (double) since.toSeconds();
        return FACTORY.createTemporalEqCalendarAxis(unit, date, rest / seconds, step);
    }

    public IDfsTemporalAxis nonEquidistant() {
        return start == null
                ? FACTORY.createTemporalNonEqTimeAxis(unit)
                : FACTORY.createTemporalNonEqCalendarAxis(unit, start);
    }

    /** A time as a date, or as a number with its unit where it is no date. */
    public String describe(double time) {
        try {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date(step -> time, 0, 1));
        } catch (DfsException noDate) {
            return time + " " + unit.getAbbreviation();
        }
    }

    @Override
    public String toString() {
        return (start == null ? "a relative axis in " : "a calendar axis in ") + unit.getDescription();
    }
}
