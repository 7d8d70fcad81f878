package io.dfs4j.dfs.model;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.eum.EumUnit;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;

/** The dates of a file's steps, made when they are asked for. */
final class StepDates extends AbstractList<LocalDateTime> implements RandomAccess {
    private final String fileName;
    private final IDfsTemporalAxis calendar;
    private final IntToDoubleFunction times;
    private final TimeRounding rounding;
    private final int size;
    private final double shift;

    StepDates(IDfsFile file, LocalDateTime startTime, boolean lazy) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        fileName = file.getFileInfo().getFileName();
        size = axis.getNumberOfTimeSteps();
        calendar = DfsAxes.temporal(
                axis.getTimeUnit(), axis.isCalendar() ? axis.startTime() : startTime, false, 0, 0, null);
        rounding = rounding(axis);
        if (lazy) {
            times = file::readTime;
        } else {
            double[] all = file.readTimes();
            times = i -> all[i];
        }
        // With ModifyTimes, the records of a non-equidistant relative axis leave out the offset that the axis reports.
        // They then start at 0. Any other difference is a header that is wrong, as that of a stream can be.
        shift = !axis.isCalendar() && size > 0 && times.applyAsDouble(0) == 0 ? axis.getStartTimeOffset() : 0;
    }

    static TimeRounding rounding(IDfsTemporalAxis axis) {
        return axis.getTimeUnit().isConvertibleTo(EumUnit.SEC)
                ? TimeRounding.forAxis(axis.timeStepInSeconds(), axis.getNumberOfTimeSteps(), axis.timeSpanInSeconds())
                : TimeRounding.USUAL;
    }

    @Override
    public LocalDateTime get(int index) {
        Objects.checkIndex(index, size);
        double factor;
        try {
            factor = calendar.toSecondsFactor();
        } catch (IllegalStateException e) {
            throw noDate(index, e);
        }
        try {
            return calendar.startTime()
                    .plus(rounding.duration(i -> (times.applyAsDouble(i) + shift) * factor, index, size));
        } catch (DateTimeException e) {
            throw noDate(index, e);
        }
    }

    private DfsException noDate(int index, RuntimeException cause) {
        return new DfsException(fileName + ": step " + index + " has no date: " + cause.getMessage(), cause);
    }

    @Override
    public int size() {
        return size;
    }
}
