package io.dfs4j.formats.internal.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.function.IntToLongFunction;

/** The parsed rows of a table, in the order of its file. Rows and columns of values count from 0. */
final class StoredRows implements AutoCloseable {
    /** Marks a gap. It is a NaN that {@link Double#doubleToLongBits} never gives. */
    static final long GAP = 0x7FF8_0000_0000_0001L;

    private static final int HEAD = 4;

    private final SpillChannel cells;
    private final int width;
    private int count;

    /** The seconds since 1970 and the nanoseconds of a date, or any other time and 0. */
    record Time(double whole, int nano) implements Comparable<Time> {
        static Time of(LocalDateTime date) {
            return new Time((double) date.toEpochSecond(ZoneOffset.UTC), date.getNano());
        }

        LocalDateTime date() {
            return LocalDateTime.ofEpochSecond((long) whole, nano, ZoneOffset.UTC);
        }

        @Override
        public int compareTo(Time other) {
            return whole == other.whole ? Integer.compare(nano, other.nano) : Double.compare(whole, other.whole);
        }
    }

    StoredRows(String name, int columns) {
        cells = new SpillChannel(name);
        width = HEAD + columns;
    }

    void add(long line, Time time, int station, IntToLongFunction values) {
        cells.addLong(line);
        cells.addLong(Double.doubleToLongBits(time.whole()));
        cells.addLong(time.nano());
        cells.addLong(station);
        for (int i = 0; i < width - HEAD; i++) {
            cells.addLong(values.applyAsLong(i));
        }
        count++;
    }

    int count() {
        return count;
    }

    long line(int row) {
        return cell(row, 0);
    }

    Time time(int row) {
        return new Time(Double.longBitsToDouble(cell(row, 1)), (int) cell(row, 2));
    }

    int station(int row) {
        return (int) cell(row, 3);
    }

    /** {@return the bits of a value, or {@link StoredRows#GAP}} */
    long value(int row, int column) {
        return cell(row, HEAD + column);
    }

    private long cell(int row, int at) {
        return cells.getLong((long) row * width + at);
    }

    @Override
    public void close() {
        cells.close();
    }
}
