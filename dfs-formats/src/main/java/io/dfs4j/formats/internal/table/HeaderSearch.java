package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the separator of a CSV file, its header among the lines above the data, and the first row of data. */
final class HeaderSearch {
    /**
     * What was found. There is no first row in the export of a file without steps.
     *
     * @param between the rows between the header and the data
     */
    record Found(
            CsvSource source,
            Row header,
            List<Row> between,
            @Nullable Row first) {}

    private static final int MAX_ROWS_ABOVE = 500;
    private static final Pattern UNDER_TIME = Pattern.compile("(?i)|-|units?|utc|\\(.*\\)|\\[.*]|.*yy.*");

    private final CsvSource source;
    private final TableSettings options;
    private final List<Row> rows = new ArrayList<>();

    private HeaderSearch(CsvSource source, TableSettings options) {
        this.source = source;
        this.options = options;
    }

    static Found find(Path file, Charset charset, TableSettings options) throws IOException {
        List<HeaderSearch> searches = new ArrayList<>();
        // The comma comes late, as it also splits the decimals in files that another mark separates.
        for (char separator : "\t;,|".toCharArray()) {
            HeaderSearch search = new HeaderSearch(new CsvSource(file, charset, separator), options);
            search.source.read(search::take);
            if (search.endsInData()) {
                return search.withData();
            }
            searches.add(search);
        }
        for (HeaderSearch search : searches) {
            Optional<Found> found = search.byHeaderAlone();
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new DfsException(file
                + (searches.get(0).rows.isEmpty()
                        ? " is empty"
                        : " has no row with a time and numbers, separated by commas, semicolons or tabs, below a line"
                                + " of column names; --header-line and --date-format say what is not recognised"));
    }

    private boolean take(Row row) {
        if (options.headerLine == null || row.line() >= options.headerLine) {
            rows.add(row);
        }
        return rows.size() < MAX_ROWS_ABOVE && !endsInData();
    }

    /** Data has a time and a number, and a row of several cells above it. */
    private boolean endsInData() {
        if (rows.size() < 2 || rows.stream().filter(row -> row.width() > 1).count() < 2) {
            return false;
        }
        Row row = rows.get(rows.size() - 1);
        int date = dateColumn(row);
        if (date < 0) {
            return row.cells().size() > 1 && Decimal.isNumber(row.cell(0)) && isNumeric(row);
        }
        return IntStream.range(0, row.cells().size()).anyMatch(i -> i != date && Decimal.isNumber(row.cell(i)));
    }

    private Found withData() {
        int first = rows.size() - 1;
        int date = dateColumn(rows.get(first));
        // Rows of gaps, and rows with a fault, are data too: taking one for the header would hide it.
        while (first > 1 && couldBeData(rows.get(first - 1), date)) {
            first--;
        }
        Row header = rows.get(options.headerLine != null ? 0 : headerAbove(first));
        boolean numbers = Decimal.isNumber(header.cell(0)) && isNumeric(header);
        if (options.headerLine == null && (numbers || dateColumn(header) == Math.max(date, 0) || header.width() < 2)) {
            throw source.error(header, "expected the names of the columns above the first row of data");
        }
        return new Found(source, header, rows.subList(rows.indexOf(header) + 1, first), rows.get(first));
    }

    private boolean couldBeData(Row row, int date) {
        String time = row.cell(Math.max(date, 0));
        if (DateText.of(time) != null || Decimal.isNumber(time)) {
            return true;
        }
        boolean headerAbove = rows.get(rows.indexOf(row) - 1).cells().size() > 1;
        return headerAbove && row.cells().stream().skip(1).anyMatch(Decimal::isNumber);
    }

    private int headerAbove(int first) {
        for (int i = first - 1; i >= 0; i--) {
            if (rows.get(i).cells().stream().anyMatch(Heading::isTagged)) {
                return i;
            }
        }
        int at = first - 1;
        while (at > 0 && isUnderHeader(rows.get(at), rows.get(at - 1))) {
            at--;
        }
        return at;
    }

    /** A comment, or a line of units. */
    private static boolean isUnderHeader(Row row, Row above) {
        return row.cells().size() == 1
                ? above.cells().size() > 1
                : UNDER_TIME.matcher(row.cell(0)).matches()
                        && above.cells().size() >= row.cells().size();
    }

    /** For dates that only the user's pattern can read, for rows without a number, and for no rows at all. */
    private Optional<Found> byHeaderAlone() {
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            boolean tagged = row.cells().stream().skip(1).anyMatch(Heading::isTagged);
            Row next = i + 1 < rows.size() ? rows.get(i + 1) : null;
            boolean dataBelow =
                    next != null && next.width() == row.width() && (isNumeric(next) || dateColumn(next) == 0);
            if (tagged || (row.cells().size() > 1 && dateColumn(row) != 0 && dataBelow)) {
                return Optional.of(new Found(source, row, List.of(), next));
            }
        }
        return Optional.empty();
    }

    /** Whether all cells after the first are numbers or gaps. */
    private boolean isNumeric(Row row) {
        return row.cells().stream()
                .skip(1)
                .allMatch(cell -> Decimal.isNumber(cell) || Decimal.isGap(cell) || options.missing.contains(cell));
    }

    /** {@return the first column that holds a date, or -1} Digits alone, as in 20200131, count only in the first. */
    static int dateColumn(Row row) {
        return IntStream.range(0, row.cells().size())
                .filter(i -> (i == 0 || !Decimal.isNumber(row.cell(i))) && DateText.of(row.cell(i)) != null)
                .findFirst()
                .orElse(-1);
    }
}
