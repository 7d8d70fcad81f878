package io.dfs4j.dfs.model;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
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
    private final int size;
    private final double shift;

    StepDates(IDfsFile file, LocalDateTime startTime, boolean lazy) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        fileName = file.getFileInfo().getFileName();
        size = axis.getNumberOfTimeSteps();
        calendar = DfsAxes.temporal(
                axis.getTimeUnit(), axis.isCalendar() ? axis.startTime() : startTime, false, 0, 0, null);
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

    @Override
    public LocalDateTime get(int index) {
        double time = times.applyAsDouble(Objects.checkIndex(index, size));
        try {
            return calendar.toDateTime(time + shift);
        } catch (DateTimeException | IllegalStateException e) {
            throw new DfsException(fileName + ": step " + index + " has no date: " + e.getMessage(), e);
        }
    }

    @Override
    public int size() {
        return size;
    }
}
