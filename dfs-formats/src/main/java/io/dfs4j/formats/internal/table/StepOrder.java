package io.dfs4j.formats.internal.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says which rows make each step: one in the order of the file, one in the order of time, or one of each station. */
final class StepOrder {
    private record Key(StoredRows.Time time, int station, int row) {}

    private final StoredRows rows;
    private final int steps;
    /** The rows by time and station, or null if they stay as they are. */
    private final int @Nullable [] sorted;
    /** Where each step starts among the sorted rows, and where the last ends; null if each has one row. */
    private final int @Nullable [] starts;

    private final int[] stations;

    /** Two rows of one station at one time are a problem. */
    StepOrder(StoredRows rows, TableLayout table, boolean sort) {
        this.rows = rows;
        boolean byStation = table.station >= 0;
        Key[] keys = new Key[sort || byStation ? rows.count() : 0];
        Arrays.setAll(keys, row -> new Key(rows.time(row), rows.station(row), row));
        Arrays.sort(keys, Comparator.comparing(Key::time).thenComparingInt(Key::station));
        sorted = sort || byStation ? Arrays.stream(keys).mapToInt(Key::row).toArray() : null;
        stations = byStation ? Arrays.stream(keys).mapToInt(Key::station).toArray() : new int[0];
        IntPredicate startsStep =
                i -> i == 0 || i == keys.length || keys[i].time().compareTo(keys[i - 1].time()) != 0;
        starts = byStation
                ? IntStream.rangeClosed(0, keys.length).filter(startsStep).toArray()
                : null;
        steps = starts == null ? rows.count() : starts.length - 1;
        for (int i = 1; i < stations.length; i++) {
            if (!startsStep.test(i) && stations[i] == stations[i - 1]) {
                table.problems.add(
                        TableRow.of(rows.line(keys[i].row()), List.of()),
                        TableProblems.WHOLE_ROW,
                        "the station has this time on " + table.source.place(rows.line(keys[i - 1].row())) + " too");
            }
        }
    }

    int steps() {
        return steps;
    }

    /** {@return the first row of a step} */
    int row(int step) {
        return sorted == null ? step : sorted[starts == null ? step : starts[step]];
    }

    /** {@return the row of a station at a step, or -1} */
    int row(int step, int station) {
        if (starts == null || sorted == null) {
            return row(step);
        }
        int at = Arrays.binarySearch(stations, starts[step], starts[step + 1], station);
        return at < 0 ? -1 : sorted[at];
    }

    StoredRows.Time time(int step) {
        return rows.time(row(step));
    }
}
