package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table that has been read through once, as items and steps that count from 0. */
final class ParsedTable implements AutoCloseable {
    private static final long ALWAYS_ALLOWED = 10_000_000;
    private static final int MAX_GAPS_PER_VALUE = 200;

    private final TableLayout table;
    private final StoredRows rows;
    private final Map<String, Integer> stations = new LinkedHashMap<>();
    private final List<ColumnHeading> items = new ArrayList<>();
    private final int[] columns;
    private final StepOrder order;
    private final TableTimeline timeline;
    private double characters;

    /** Reads all rows. Their problems come in one DfsException. */
    static ParsedTable read(TableHead head, TableSettings options) {
        TableLayout table = new TableLayout(head, options);
        StoredRows rows = new StoredRows(table.source.name(), table.columns.size());
        try {
            return new ParsedTable(table, rows, options);
        } catch (RuntimeException | Error e) {
            rows.close();
            throw e;
        }
    }

    private ParsedTable(TableLayout table, StoredRows rows, TableSettings options) {
        this.table = table;
        this.rows = rows;
        NumberCells numbers = new NumberCells(table, options);
        ColumnValues values = new ColumnValues(table, numbers);
        try {
            store(numbers, values, options);
        } catch (DfsException e) {
            values.settle(note -> {});
            throw table.problems.with(e);
        }
        columns = values.settle(options.notes);
        order = new StepOrder(rows, table, options.sort);
        requireFewStations();
        if (table.time.unit == null && order.steps() > 0) {
            int year = order.time(0).date().getYear();
            if (year < 0 || year > 9999) {
                table.timeProblem(
                        TableRow.of(rows.line(order.row(0)), List.of()), "a dfs0 cannot start in the year " + year);
            }
        }
        nameItems(values, options.charset);
        table.problems.throwIfAny();
        timeline = table.time.unit == null
                ? TableTimeline.ofDates(order)
                : TableTimeline.ofNumbers(order, table.time.unit);
    }

    /** A column of measurements that is taken for stations would make a file that grows with the square of the rows. */
    private void requireFewStations() {
        long slots = (long) stations.size() * order.steps();
        boolean sparse = slots * columns.length > ALWAYS_ALLOWED && slots > (long) MAX_GAPS_PER_VALUE * rows.count();
        if (sparse || (long) stations.size() * columns.length > RowSource.MAX_COLUMNS) {
            throw table.problems.with(new DfsException(name() + ": --station-column would make " + order.steps()
                    + " steps for each of " + stations.size() + " stations, which is "
                    + (sparse ? "nearly all gaps" : "more than " + RowSource.MAX_COLUMNS + " items")));
        }
    }

    private void nameItems(ColumnValues values, @Nullable Charset codePage) {
        for (String station : stations.isEmpty() ? Set.of("") : stations.keySet()) {
            for (int column : columns) {
                ColumnHeading own = values.heading(column);
                ColumnHeading heading = station.isEmpty() ? own : own.withName(station + ": " + own.name());
                items.add(heading);
                if (codePage != null && !heading.fits(codePage)) {
                    table.problems.add(
                            table.head.header(),
                            table.columns.get(column).index(),
                            "the name " + TableProblems.quote(heading.name()) + " has letters that " + codePage
                                    + " lacks; name the code page of the dfs0 with --charset, such as GBK or windows-1250");
                }
            }
        }
    }

    private void store(NumberCells numbers, ColumnValues values, TableSettings options) {
        Function<TableRow, StoredRows.@Nullable Time> times =
                table.time.unit == null ? new DateCells(table, options, numbers)::read : numbers::time;
        StandstillNote standstill = new StandstillNote(table, options);
        table.head.read(row -> {
            if (rows.count() == Integer.MAX_VALUE - 1) {
                throw new DfsException(table.source.at(row.line(), "the table has more rows than a file has steps"));
            }
            row.cells().forEach(cell -> characters += cell.length() + 1);
            options.progress.accept(Math.min(1, characters / table.source.characters()));
            if (!table.fits(row)) {
                return true;
            }
            StoredRows.Time time = times.apply(row);
            int station = table.station < 0 ? 0 : station(row);
            if (time == null) {
                IntStream.range(0, table.columns.size()).forEach(item -> values.read(row, item));
            } else {
                standstill.add(row, time);
                rows.add(row.line(), time, station, item -> values.read(row, item));
            }
            return true;
        });
    }

    private int station(TableRow row) {
        String name = Normalizer.normalize(row.cell(table.station), Normalizer.Form.NFC);
        if (name.isEmpty()) {
            table.problems.add(row, table.station, "the station is missing");
        }
        return stations.computeIfAbsent(name, key -> stations.size());
    }

    String name() {
        return table.source.name();
    }

    List<ColumnHeading> items() {
        return Collections.unmodifiableList(items);
    }

    int steps() {
        return order.steps();
    }

    TableTimeline timeline() {
        return timeline;
    }

    /** {@return a value, which may be NaN, or else what stands for a gap} */
    double value(int item, int step, double gap) {
        int row = order.row(step, item / columns.length);
        long bits = row < 0 ? StoredRows.GAP : rows.value(row, columns[item % columns.length]);
        double value = Double.longBitsToDouble(bits);
        return bits == StoredRows.GAP ? gap : items.get(item).dataType() == DfsSimpleType.FLOAT ? (float) value : value;
    }

    @Override
    public void close() {
        rows.close();
    }
}
