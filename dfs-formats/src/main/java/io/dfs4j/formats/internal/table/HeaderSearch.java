package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.model.DfsException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the separator of a table, its header among the lines above the data, and the first row of data. */
public final class HeaderSearch {
    private static final int MAX_ROWS_ABOVE = 500;
    /** With the wrong separator no row is data, and the rows of a wide table would fill the heap. */
    private static final long MAX_CHARACTERS_ABOVE = 8_000_000;

    private static final Pattern UNDER_TIME = Pattern.compile("(?i)|-|units?|utc|\\(.*\\)|\\[.*]|.{0,40}yy.{0,40}");

    private final RowSource source;
    private final TableSettings options;
    private final List<TableRow> rows = new ArrayList<>();
    private long characters;
    private int wideRows;
    private boolean endsInData;
    /** The last row that names columns for year and month, and its place among the rows. */
    private @Nullable DatePartColumns parts;

    private int partsAt;

    private HeaderSearch(RowSource source, TableSettings options) {
        this.source = source;
        this.options = options;
    }

    /**
     * {@return the head of the first reading of a file that shows a table}
     *
     * @param readings the ways to split the file, the likeliest first
     * @param lastResort a way that would misread what the others take, or null
     */
    public static TableHead find(List<RowSource> readings, @Nullable RowSource lastResort, TableSettings options) {
        List<HeaderSearch> open = new ArrayList<>();
        DfsException failure = null;
        int likeliest = -1;
        for (RowSource source : readings) {
            HeaderSearch search = new HeaderSearch(source, options);
            try {
                source.read(search::take);
                if (search.endsInData) {
                    return search.withData();
                }
                open.add(search);
            } catch (BrokenRowException e) {
                // A quote is open, or a cell too long, perhaps only by this separator.
                if (e.cellsBefore + search.wideRows > likeliest) {
                    likeliest = e.cellsBefore + search.wideRows;
                    failure = e;
                }
            } catch (DfsException e) {
                if (!search.endsInData) {
                    throw e;
                }
                // Data with no header, unless blanks separate it and this mark is the decimal one.
                failure = e;
                open.clear();
                break;
            }
        }
        Optional<TableHead> found = Stream.of(false, true)
                .flatMap(withText -> open.stream().flatMap(search -> search.byHeaderAlone(withText).stream()))
                .findFirst();
        if (found.isPresent()) {
            return found.get();
        }
        try {
            HeaderSearch search = new HeaderSearch(lastResort == null ? readings.get(0) : lastResort, options);
            search.source.read(search::take);
            if (search.endsInData) {
                return search.withData();
            }
            throw new DfsException(search.source.name()
                    + (search.rows.isEmpty()
                            ? " is empty"
                            : " has no row with a time and numbers"
                                    + (lastResort == null ? "" : ", separated by commas, semicolons, tabs or blanks,")
                                    + " below a line of column names; --header-line and --date-format say what is"
                                    + " not recognised"));
        } catch (DfsException e) {
            throw failure == null ? e : failure;
        }
    }

    private boolean take(TableRow row) {
        if (options.headerLine != null && row.line() < options.headerLine) {
            return true;
        }
        rows.add(row);
        wideRows += row.width() > 1 ? 1 : 0;
        row.cells().forEach(cell -> characters += cell.length() + 1);
        endsInData = wideRows > 1 && !row.isComment(source) && isData(row);
        DatePartColumns named = endsInData || parts != null ? null : DatePartColumns.find(row, i -> true);
        if (named != null) {
            parts = named;
            partsAt = rows.size() - 1;
        }
        return !endsInData && rows.size() < MAX_ROWS_ABOVE && (characters < MAX_CHARACTERS_ABOVE || rows.size() < 5);
    }

    /** Data has a time and a number. */
    private boolean isData(TableRow row) {
        int date = row.dateColumn();
        if (date < 0) {
            return hasDateParts(row)
                    || (row.cells().size() > 1 && DecimalStyle.isNumber(row.cell(0)) && isNumeric(row));
        }
        return IntStream.range(0, row.cells().size()).anyMatch(i -> i != date && DecimalStyle.isNumber(row.cell(i)));
    }

    private boolean hasDateParts(TableRow row) {
        return parts != null && DecimalStyle.isNumber(row.cell(parts.year()));
    }

    private TableHead withData() {
        int first = rows.size() - 1;
        int date = rows.get(first).dateColumn();
        boolean byParts = date < 0 && hasDateParts(rows.get(first));
        int time = byParts && parts != null ? parts.year() : Math.max(date, 0);
        // Rows of gaps, and rows with a fault, are data too: taking one for the header would hide it.
        while (first > (byParts ? partsAt + 1 : 1) && couldBeData(first - 1, time)) {
            first--;
        }
        int at = options.headerLine != null ? 0 : byParts ? partsAt : headerAbove(first, time);
        TableRow header = rows.get(at);
        boolean numbers = DecimalStyle.isNumber(header.cell(0)) && isNumeric(header);
        if (options.headerLine == null && (numbers || header.dateColumn() == time || header.width() < 2)) {
            throw new DfsException(
                    source.at(header.line(), "expected the names of the columns above the first row of data"));
        }
        List<TableRow> between = rows.subList(at + 1, first);
        if (source.separator() == RowSource.BLANKS) {
            header = BlankSeparatedNames.align(header, rows.get(first));
        }
        return new TableHead(source, rows.subList(0, at), header, between, rows.get(first));
    }

    private boolean couldBeData(int at, int timeColumn) {
        TableRow row = rows.get(at);
        String time = row.cell(timeColumn);
        if (DateText.of(time) != null || DecimalStyle.isNumber(time)) {
            return true;
        }
        boolean headerAbove = rows.get(at - 1).cells().size() > 1;
        return headerAbove
                && !MikeTextLines.isCodeLine(row)
                && row.cells().stream().skip(1).anyMatch(DecimalStyle::isNumber);
    }

    private int headerAbove(int first, int timeColumn) {
        for (int i = first - 1; i >= 0; i--) {
            if (rows.get(i).cells().stream().anyMatch(ColumnHeading::isTagged)) {
                return i;
            }
        }
        if (first > 1 && ColumnDescriptions.isLoggerTitle(rows.get(0))) {
            return 1;
        }
        int at = first - 1;
        while (at > 0 && isUnderHeader(rows.get(at), rows.get(at - 1), timeColumn)) {
            at--;
        }
        return at;
    }

    /** A comment, or a line of units or formats. */
    private static boolean isUnderHeader(TableRow row, TableRow above, int timeColumn) {
        if (row.cells().size() == 1 || MikeTextLines.isCodeLine(row) || ColumnDescriptions.isFormatLine(row)) {
            return above.cells().size() > 1;
        }
        boolean units = TimeNames.isTime(above.cell(timeColumn))
                && !TimeNames.isTime(row.cell(timeColumn))
                && ColumnDescriptions.isUnitLine(row, timeColumn);
        return (units || UNDER_TIME.matcher(row.cell(0)).matches())
                && above.cells().size() >= row.cells().size()
                && !MikeTextLines.isTypeLine(above);
    }

    /** For dates that only the user's pattern can read, for rows without a number, and for no rows at all. */
    private Optional<TableHead> byHeaderAlone(boolean withText) {
        for (int i = 0; i < rows.size(); i++) {
            TableRow row = rows.get(i);
            boolean tagged = row.cells().stream().skip(1).anyMatch(ColumnHeading::isTagged);
            TableRow next = i + 1 < rows.size() ? rows.get(i + 1) : null;
            boolean dataBelow = next != null
                    && next.width() == row.width()
                    && (isNumeric(next) || next.dateColumn() == 0 || (withText && hasTimeAndNumber(next)));
            if (tagged || (row.cells().size() > 1 && row.dateColumn() != 0 && dataBelow)) {
                return Optional.of(new TableHead(source, rows.subList(0, i), row, List.of(), next));
            }
        }
        return Optional.empty();
    }

    private static boolean hasTimeAndNumber(TableRow row) {
        return row.cell(0).chars().anyMatch(Character::isDigit)
                && row.cells().stream().skip(1).anyMatch(DecimalStyle::isNumber);
    }

    /** Whether all cells after the first are numbers or gaps. */
    private boolean isNumeric(TableRow row) {
        return row.cells().stream()
                .skip(1)
                .allMatch(cell ->
                        DecimalStyle.isNumber(cell) || DecimalStyle.isGap(cell) || options.missing.contains(cell));
    }
}
