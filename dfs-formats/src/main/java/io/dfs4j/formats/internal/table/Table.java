package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The columns of a CSV file, and its rows of data. */
final class Table {
    /** A column of values, and its place in a row from 0. */
    record Column(int index, Heading heading) {}

    final CsvSource source;
    final Row header;
    final List<Column> columns = new ArrayList<>();
    private final List<Integer> nameless = new ArrayList<>();
    private final @Nullable Row first;
    private final int timeColumn;
    private final boolean clockColumn;
    private final int width;
    private final Consumer<String> notes;
    private boolean shortRowNoted;
    private boolean standstillNoted;

    Table(HeaderSearch.Found found, TableSettings options, Consumer<String> notes) {
        this.notes = notes;
        source = found.source();
        header = found.header();
        first = found.first();
        for (Row row : found.between()) {
            notes.accept(source.path() + ", line " + row.line() + ": left out, as it lies between the names on line "
                    + header.line() + " and the data; --header-line names another header");
        }
        Set<Integer> skipped = new HashSet<>();
        options.skipped.forEach(name -> skipped.addAll(columnsCalled(name)));
        timeColumn = findTime(skipped, options.dateFormat == null);
        clockColumn =
                first != null && !skipped.contains(timeColumn + 1) && DateText.isClock(first.cell(timeColumn + 1));
        width = Math.max(
                header.cells().size(),
                skipped.stream().mapToInt(i -> i + 1).max().orElse(0));
        for (int i = 0; i < width; i++) {
            if (i == timeColumn || (clockColumn && i == timeColumn + 1) || skipped.contains(i)) {
                continue;
            }
            if (header.cell(i).isEmpty()) {
                nameless.add(i);
                continue;
            }
            try {
                // macOS keeps an accent apart from its letter, and no code page does.
                columns.add(new Column(i, Heading.parse(Normalizer.normalize(header.cell(i), Normalizer.Form.NFC))));
            } catch (IllegalArgumentException e) {
                throw error(header, i, String.valueOf(e.getMessage()));
            }
        }
        if (columns.isEmpty()) {
            throw source.error(header, "the header names no column of values");
        }
    }

    /** The column with a date, or else the first that has no EUM type in its heading. */
    private int findTime(Set<Integer> skipped, boolean byDate) {
        int date = first != null && byDate ? HeaderSearch.dateColumn(first) : -1;
        if (date >= 0 && !skipped.contains(date)) {
            return date;
        }
        return IntStream.range(0, header.cells().size())
                .filter(i -> !skipped.contains(i) && !isSpacer(i) && !Heading.isTagged(header.cell(i)))
                .findFirst()
                .orElseThrow(() -> source.error(header, "the header names no column for the time"));
    }

    private boolean isSpacer(int column) {
        return header.cell(column).isEmpty()
                && first != null
                && first.cell(column).isEmpty();
    }

    private List<Integer> columnsCalled(String name) {
        List<Integer> found = IntStream.range(0, header.width())
                .filter(i -> name.equals(Integer.toString(i + 1)) || name.equals(header.cell(i)))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            throw source.error(header, "there is no column " + CsvSource.quote(name) + " to skip");
        }
        return found;
    }

    /** Shows each row of data to a visitor, until that returns false. */
    void read(Predicate<Row> visitor) throws IOException {
        long from = first == null ? Long.MAX_VALUE : first.line();
        source.read(row -> {
            if (row.line() < from || isComment(row) || row.cells().equals(header.cells())) {
                return true;
            }
            if (row.cells().size() > width) {
                throw source.error(
                        row,
                        "the row has " + row.cells().size() + " cells, but the header on line " + header.line()
                                + " names " + width + " columns");
            }
            for (int column : nameless) {
                if (!row.cell(column).isEmpty()) {
                    throw error(
                            row,
                            column,
                            "the column has no name on line " + header.line()
                                    + "; give it one, or leave it out with --skip-column " + (column + 1));
                }
            }
            if (row.width() < header.cells().size() && !shortRowNoted) {
                shortRowNoted = true;
                notes.accept(source.path() + ", line " + row.line() + ": the row ends after " + row.width() + " of "
                        + header.cells().size() + " cells; what a row lacks is read as gaps");
            }
            return visitor.test(row);
        });
    }

    /** A spreadsheet's #N/A or ##### in place of a time is a fault, and no comment. */
    private static boolean isComment(Row row) {
        String cell = row.cell(0);
        return cell.startsWith("# ") || (cell.startsWith("#") && row.cells().size() == 1);
    }

    String time(Row row) {
        return clockColumn ? (row.cell(timeColumn) + " " + row.cell(timeColumn + 1)).strip() : row.cell(timeColumn);
    }

    /** Notes the first time that does not rise. Exports may repeat times; in a plain table the hours may have been missed. */
    void noteStandstill(Row row, boolean repeated) {
        if (!standstillNoted && !(repeated && columns.get(0).heading().tagged())) {
            standstillNoted = true;
            notes.accept(source.path() + ", line " + row.line() + ": the time " + CsvSource.quote(time(row))
                    + " is not later than the one before; the rows are kept as they are");
        }
    }

    String timeHeading() {
        return header.cell(timeColumn);
    }

    /** {@return the time of the first row, or empty text if there is none} */
    String firstTime() {
        return first == null ? "" : time(first);
    }

    DfsException timeError(Row row, String problem) {
        boolean maybeNames = row.equals(first) && time(row).matches("\\D+");
        return error(
                row,
                timeColumn,
                problem + (maybeNames ? "; if this line has the column names, give --header-line " + row.line() : ""));
    }

    DfsException error(Row row, int column, String problem) {
        return new DfsException(source.path() + ", line " + row.line() + ", column " + (column + 1) + ": " + problem);
    }
}
