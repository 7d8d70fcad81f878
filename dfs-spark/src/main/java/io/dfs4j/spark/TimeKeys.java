package io.dfs4j.spark;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsEqCalendarAxis;
import io.dfs4j.dfs.axis.IDfsEqTimeAxis;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.eum.EumUnit;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * The times of a file as keys: longs that sort as Spark sorts the times. For a date that is Spark's own form, the
 * microseconds since 1970.
 */
final class TimeKeys {
    private final String file;
    private final double offset;
    private final double step;
    private final boolean equidistant;
    /** Has the start, the unit and the step by which dates are rounded, and does not keep the file in memory. */
    private final IDfsTemporalAxis axis;

    TimeKeys(IDfsFileInfo header) {
        IDfsTemporalAxis source = header.getTimeAxis();
        file = header.getFileName();
        equidistant = source.isEquidistant();
        offset = equidistant ? source.getStartTimeOffset() : 0;
        step = source instanceof IDfsEqCalendarAxis calendar
                ? calendar.getTimeStep()
                : source instanceof IDfsEqTimeAxis relative ? relative.getTimeStep() : 0;
        // A table over levels can have a start date too, which means nothing.
        axis = source.isCalendar() && source.getTimeUnit().isConvertibleTo(EumUnit.SEC)
                ? new DfsFactory()
                        .createTemporalEqCalendarAxis(
                                source.getTimeUnit(), source.startTime(), 0, Double.isFinite(step) ? Math.abs(step) : 0)
                : new DfsFactory().createTemporalNonEqTimeAxis(source.getTimeUnit());
    }

    boolean isCalendar() {
        return axis.isCalendar();
    }

    boolean isEquidistant() {
        return equidistant;
    }

    EumUnit unit() {
        return axis.getTimeUnit();
    }

    /** In words; files of one kind can share a time column. */
    String kind() {
        return isCalendar() ? "a date" : "a number in " + unit().getDescription();
    }

    /** Equal for two headers only if they give each step the same time. */
    String fingerprint() {
        return (isCalendar() ? axis.startTime() + " " : "") + unit().getDescription() + " " + offset + " " + step;
    }

    /** The relative time of a step of an equidistant axis. */
    double ofStep(int index) {
        return offset + index * step;
    }

    long key(double relativeTime) {
        try {
            return isCalendar() ? keyOfDate(axis.toDateTime(relativeTime)) : keyOfNumber(relativeTime);
        } catch (DateTimeException | IllegalStateException | ArithmeticException e) {
            throw new DfsException(file + ": the time " + relativeTime + " has no date: " + e.getMessage(), e);
        }
    }

    static long keyOfDate(LocalDateTime date) {
        return Math.addExact(Math.multiplyExact(date.toEpochSecond(ZoneOffset.UTC), 1_000_000), date.getNano() / 1000);
    }

    /** As in Spark, -0.0 equals 0.0, and NaN is above all else. */
    static long keyOfNumber(double number) {
        long bits = Double.doubleToLongBits(number + 0.0);
        return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    }
}
