package io.dfs4j.dfs.dfs0;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.file.ScalarRows;
import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.eum.EumUnit;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Reads and writes a whole dfs0 as a table, far faster than record by record.
 *
 * <pre>{@code
 * try (IDfsFile file = DfsFileFactory.dfsGenericOpen("gauges.dfs0")) {
 *     double[][] rows = Dfs0Util.readDfs0DataDouble(file);
 * }
 * }</pre>
 *
 * <p>Times are seconds after the start date, whatever the file's time unit, unless a method's name says otherwise. On an
 * axis whose unit is none of time, they stay in that unit.
 */
public final class Dfs0Util {
    private Dfs0Util() {}

    /**
     * {@return a row for each step, which holds its time and then the value of each item} Delete values are left in. The
     * cursor ends after the last record.
     *
     * @throws DfsException if an item has more than one value
     */
    public static double[][] readDfs0DataDouble(IDfsFile dfs0File) {
        requireSeries(dfs0File);
        double factor = secondsPerUnit(dfs0File);
        ScalarRows bulk = ScalarRows.of(dfs0File);
        if (bulk != null) {
            return bulk.read(factor);
        }
        IDfsItemData<Object>[] records = dfs0File.createEmptyItemDatas();
        double[] times = dfs0File.readTimes();
        double[][] rows = new double[times.length][records.length + 1];
        for (int step = 0; step < rows.length; step++) {
            rows[step][0] = times[step] * factor;
            for (int item = 0; item < records.length; item++) {
                rows[step][item + 1] =
                        dfs0File.readItemTimeStep(records[item], step).getDouble(0);
            }
        }
        return rows;
    }

    /**
     * The same as {@link #writeDfs0DataInSeconds}.
     *
     * @deprecated The method of this name in .NET always starts at the first step, and takes times in the axis' unit.
     *     Port it with {@link #rewriteDfs0DataInAxisUnit}; {@link #writeDfs0DataInSeconds} keeps this behaviour.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static void writeDfs0DataDouble(IDfsFile dfs0File, double[] timesSec, double[][] data) {
        writeDfs0DataInSeconds(dfs0File, timesSec, data);
    }

    /**
     * Writes whole steps from the cursor on: at the end of a new or appended file, over the old ones in edit mode. There,
     * rows whose times are the file's own from its first step replace those steps, wherever the cursor is, so a table
     * can be read, changed and written back. All is checked first, so a refused call changes nothing.
     *
     * @param timesSec the time of each row, as {@link #readDfs0DataDouble} gives it; not stored on an equidistant axis
     * @param data indexed {@code [step][item]}, with no column for the time. Whole-number items take only what they can
     *     hold exactly, and float items nothing finite past their range. A gap is the item's own delete value, or the
     *     double one if no float can hold that
     */
    public static void writeDfs0DataInSeconds(IDfsFile dfs0File, double[] timesSec, double[][] data) {
        double[][] rows = checked(dfs0File, timesSec, data);
        double factor = secondsPerUnit(dfs0File);
        double[] times = factor == 1
                ? timesSec
                : Arrays.stream(timesSec).map(time -> time / factor).toArray();
        if (dfs0File.getFileMode() == DfsFileMode.EDIT && startsWithOwnTimes(dfs0File, timesSec)) {
            double[] own = dfs0File.readTimes();
            times = times.clone();
            System.arraycopy(own, 0, times, 0, Math.min(own.length, times.length));
            dfs0File.findTimeStep(0);
        }
        write(dfs0File, times, rows);
    }

    /**
     * Writes whole steps from the first on, in any mode, as {@code WriteDfs0DataDouble} does in .NET. Later steps stay.
     * All is checked first, so a refused call changes nothing.
     *
     * @param times the time of each row in the axis' unit, and so not as {@link #readDfs0DataDouble} gives it unless
     *     that is the second; not stored on an equidistant axis
     * @param data as for {@link #writeDfs0DataInSeconds}
     */
    public static void rewriteDfs0DataInAxisUnit(IDfsFile dfs0File, double[] times, double[][] data) {
        double[][] rows = checked(dfs0File, times, data);
        dfs0File.findTimeStep(0);
        write(dfs0File, times, rows);
    }

    private static boolean startsWithOwnTimes(IDfsFile file, double[] seconds) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        int count = axis.getNumberOfTimeSteps();
        int shared = Math.min(count, seconds.length);
        if (shared == 0 || (axis.isEquidistant() && shared == 1 && (count > 1 || mayBeDummies(file, seconds)))) {
            return false;
        }
        double factor = secondsPerUnit(file);
        TimeRounding rounding = TimeRounding.forAxis(0, count, axis.timeSpan() * factor);
        return IntStream.range(0, shared)
                .allMatch(step -> rounding.isSame(file.readTime(step) * factor, seconds[step]));
    }

    /** An equidistant axis needs no times, so a program that adds rows may pass a 0 for each, as step 0 has. */
    private static boolean mayBeDummies(IDfsFile file, double[] seconds) {
        if (seconds.length > 1) {
            return !(seconds[1] > seconds[0]);
        }
        ScalarRows bulk = ScalarRows.of(file);
        return bulk != null && bulk.wereLastWritten();
    }

    private static void write(IDfsFile dfs0File, double[] times, double[][] rows) {
        ScalarRows bulk = ScalarRows.of(dfs0File);
        if (bulk != null && bulk.append(times, rows)) {
            return;
        }
        IDfsItemData<Object>[] records = dfs0File.createEmptyItemDatas();
        for (int step = 0; step < rows.length; step++) {
            for (int item = 0; item < records.length; item++) {
                records[item].getDataType().setDouble(records[item].getData(), 0, rows[step][item]);
                dfs0File.writeItemTimeStepNext(times[step], records[item].getData());
            }
        }
    }

    /** The rows as they are to be written, after checking them all. A table can be large, so this is a single pass. */
    private static double[][] checked(IDfsFile file, double[] times, double[][] data) {
        requireSeries(file);
        IDfsItemData<Object>[] records = file.createEmptyItemDatas();
        IDfsFileInfo info = file.getFileInfo();
        String name = info.getFileName();
        if (times.length != data.length) {
            throw new IllegalArgumentException(
                    name + ": expected a time for each of the " + data.length + " rows, but got " + times.length);
        }
        boolean timed = !info.getTimeAxis().isEquidistant();
        boolean[] whole = new boolean[records.length];
        for (int item = 0; item < whole.length; item++) {
            whole[item] = !records[item].getDataType().isFloatingPoint();
        }
        boolean fractions = IntStream.range(0, whole.length).noneMatch(item -> whole[item]);
        double[] own = Arrays.stream(records)
                .mapToDouble(item -> info.getDeleteValue(item.getDataType()))
                .toArray();
        // The double delete value marks a gap in every column, if no float can hold it: -1e-255 would turn into a 0.
        double gap = (float) info.getDeleteValueDouble() == info.getDeleteValueDouble()
                ? Double.NaN
                : info.getDeleteValueDouble();
        double[][] rows = data;
        for (int step = 0; step < data.length; step++) {
            if (data[step].length != records.length) {
                throw new IllegalArgumentException(name + ": expected " + records.length + " values in row " + step
                        + ", one for each item, but got " + data[step].length);
            }
            if (timed && !Double.isFinite(times[step])) {
                throw new IllegalArgumentException(
                        name + ": the time of row " + step + " must be a number, but is " + times[step]);
            }
            if (fractions && isPlain(data[step], gap)) {
                continue;
            }
            double[] row = replaced(data[step], gap, own);
            if (row != data[step]) {
                rows = rows == data ? data.clone() : rows;
                rows[step] = row;
            }
            for (int item = 0; item < whole.length; item++) {
                if (!whole[item] && Math.abs(row[item]) <= Float.MAX_VALUE) {
                    continue;
                }
                try {
                    records[item].getDataType().setDouble(records[item].getData(), 0, row[item]);
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(
                            name + ": row " + step + ", item " + (item + 1) + ": " + e.getMessage(), e);
                }
            }
        }
        return rows;
    }

    /** Whether a row has no gap to mark, and fits floats. */
    private static boolean isPlain(double[] row, double gap) {
        for (double value : row) {
            if (value == gap || Math.abs(value) > Float.MAX_VALUE) {
                return false;
            }
        }
        return true;
    }

    /** The row itself, or a copy if it has gaps, with each item's own delete value in them. */
    private static double[] replaced(double[] row, double gap, double[] own) {
        double[] result = row;
        for (int item = 0; item < row.length; item++) {
            if (row[item] == gap) {
                result = result == row ? row.clone() : result;
                result[item] = own[item];
            }
        }
        return result;
    }

    private static double secondsPerUnit(IDfsFile file) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        return axis.getTimeUnit().isConvertibleTo(EumUnit.SEC) ? axis.toSecondsFactor() : 1;
    }

    private static void requireSeries(IDfsFile file) {
        for (IDfsDynamicItemInfo item : file.getItemInfo()) {
            if (item.getElementCount() != 1) {
                throw new DfsException(file.getFileInfo().getFileName() + " is not a dfs0: item " + item.getItemNumber()
                        + " has " + item.getElementCount() + " values at each step, on a "
                        + item.getSpatialAxis().getAxisType() + " axis");
            }
        }
    }
}
