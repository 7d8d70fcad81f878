package io.dfs4j.dfs.axis;

import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.eum.EumUnit;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;

/**
 * When the time steps of a file lie.
 *
 * <p>A <em>relative time</em> is a number in the axis' unit, counted from the start date if there is one; it is what
 * item data reports. A month is 30 days and a year 365. Dates have no time zone.
 *
 * <p>Real files hold round times up to 9 µs off, so a date within 10 µs of a whole millisecond is given as that
 * millisecond, unless that moves it by more than a thousandth of a step. Any other date is rounded to the microsecond.
 * Relative times are given as they are stored.
 *
 * <p>A relative axis has no dates, and its unit need not be one of time: a dfs0 can hold a table over levels. Asking
 * for what an axis lacks is an {@link IllegalStateException}, and a time that no date can hold is a
 * {@link DateTimeException}. On the axis of a file such a time is damage, and so it is a {@code DfsException} that
 * names the file.
 */
public sealed interface IDfsTemporalAxis
        permits IDfsEqTimeAxis, IDfsNonEqTimeAxis, IDfsEqCalendarAxis, IDfsNonEqCalendarAxis {
    /** {@return which of the four interfaces this axis has} */
    TimeAxisType getTimeAxisType();

    /** {@return the unit of all relative times} */
    EumUnit getTimeUnit();

    /** Names another unit, and leaves the numbers as they are. */
    void setTimeUnit(EumUnit timeUnit);

    /** {@return the relative time of the first step} */
    double getStartTimeOffset();

    /** {@return the number of whole steps in the file, which grows as steps are written} */
    int getNumberOfTimeSteps();

    /** {@return the number that the model gave the first step} It has no effect on times or step indices. */
    int getFirstTimeStepIndex();

    /** Records the number that the model gave the first step. */
    void setFirstTimeStepIndex(int firstTimeStepIndex);

    /** {@return whether the axis has a start date} */
    boolean isCalendar();

    /** {@return whether the steps are evenly spaced} */
    boolean isEquidistant();

    /** {@return the date at relative time 0} The first step lies one start time offset later. */
    LocalDateTime startTime();

    /** {@return the same as {@link #startTime}} */
    default LocalDateTime startDateTime() {
        return startTime();
    }

    /** Moves all steps of a calendar axis. A file holds whole seconds of the years 0 to 9999. */
    default void setStartDateTime(LocalDateTime startDateTime) {
        ((TemporalAxis) this).setStartDateTime(startDateTime);
    }

    /** Spaces the steps of an equidistant axis anew. It keeps its unit of time. */
    default void setTimeStepInSeconds(double seconds) {
        if (!isEquidistant()) {
            throw new IllegalStateException("The temporal axis is " + getTimeAxisType() + ", which has no fixed step");
        }
        ((TemporalAxis) this).setTimeStep(toRelativeTime(seconds));
    }

    /** {@return the time from the first step to the last, in the axis' unit} */
    double timeSpan();

    /** {@return the relative time of every step in seconds} A non-equidistant axis reads them from its open file. */
    double[] getRelativeSeconds();

    /** {@return the fixed step in seconds, or 0 on a non-equidistant axis} */
    double timeStepInSeconds();

    /** {@return the date of every step} A non-equidistant axis reads the times from its open file. */
    LocalDateTime[] getDateTimes();

    /** {@return the length of the axis' unit in seconds} */
    default double toSecondsFactor() {
        EumUnit unit = getTimeUnit();
        if (!unit.isConvertibleTo(EumUnit.SEC)) {
            throw new IllegalStateException("The temporal axis is in " + unit + ", which is no unit of time");
        }
        return unit.equals(EumUnit.SEC) ? 1 : unit.toSecondsFactor();
    }

    /** {@return a relative time in seconds} */
    default double toSeconds(double relativeTime) {
        return relativeTime * toSecondsFactor();
    }

    /** {@return a number of seconds in the axis' unit} */
    default double toRelativeTime(double relativeSeconds) {
        return relativeSeconds / toSecondsFactor();
    }

    /** {@return the relative time of a date, as a write call takes it} */
    default double toRelativeTime(LocalDateTime dateTime) {
        return toRelativeTime(toRelativeSeconds(dateTime));
    }

    /** {@return the seconds from the start date to another} */
    default double toRelativeSeconds(LocalDateTime dateTime) {
        return TimeRounding.toSeconds(Duration.between(startTime(), dateTime));
    }

    /** {@return the date of a relative time} */
    default LocalDateTime toDateTime(double relativeTime) {
        return ((TemporalAxis) this).dateOf(relativeTime);
    }

    /** {@return the seconds from the first step to the last} */
    default double timeSpanInSeconds() {
        return toSeconds(timeSpan());
    }

    /** {@return the time from the first step to the last} */
    Duration timeSpanAsTimeSpan();

    /** {@return the relative time of the first step, in seconds} */
    default double startTimeOffsetInSeconds() {
        return toSeconds(getStartTimeOffset());
    }
}
