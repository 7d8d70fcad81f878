package io.dfs4j.formats;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.formats.internal.OptionHints;
import io.dfs4j.formats.internal.csv.CsvRows;
import io.dfs4j.formats.internal.table.ItemDescription;
import io.dfs4j.formats.internal.table.TableDataset;
import io.dfs4j.formats.internal.table.TableSettings;
import io.dfs4j.formats.internal.xlsx.Workbook;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/**
 * Opens a table of times and values as a {@link Dataset}: CSV, other separated text, or a sheet of an xlsx workbook.
 *
 * <pre>{@code
 * try (Dataset gauge = TableReader.defaults().dateOrder(DateOrder.DMY).missing("-999").open("gauge.csv")) {
 *     gauge.write("gauge.dfs0");
 * }
 * }</pre>
 *
 * <p>The separator, the header, the time columns and the spelling of dates and numbers are found in the file. The
 * options say what it leaves open; each is that of {@code dfs import} with the same words. A column is named by its
 * heading, or by its number from 1. A reader is immutable, and threads can share one.
 */
public final class TableReader {
    private static final TableReader DEFAULTS = new TableReader(new TableSettings())
            .notes(note -> LoggerFactory.getLogger(TableReader.class)
                    .warn("{}", OptionHints.forJava(TableReader.class, note)));

    final TableSettings settings;

    private TableReader(TableSettings settings) {
        this.settings = settings;
    }

    /** {@return the reader with no options, which {@link Dataset#open(Path)} uses} */
    public static TableReader defaults() {
        return DEFAULTS;
    }

    /** {@return this reader for dates that can be read in several orders} */
    public TableReader dateOrder(DateOrder order) {
        return with(order, copy -> copy.dateOrder = order.name());
    }

    /** {@return this reader with two-digit years in the hundred years from one} */
    public TableReader firstYear(int year) {
        return with(year, copy -> copy.firstYear = year);
    }

    /**
     * {@return this reader for dates in one format}
     *
     * @param format {@code excel} for a spreadsheet's day numbers, {@code unix} for seconds since 1970, or a pattern of
     *     {@link java.time.format.DateTimeFormatter}
     */
    public TableReader dateFormat(String format) {
        return with(format, copy -> copy.dateFormat = format);
    }

    /** {@return this reader, which moves times that have an offset to a zone, and not to UTC} */
    public TableReader zone(ZoneId zone) {
        return with(zone, copy -> copy.zone = zone);
    }

    /** {@return this reader for times that are no dates, but numbers in a unit such as {@code second} or {@code h}} */
    public TableReader timeUnit(String unit) {
        return with(unit, copy -> copy.timeUnit = unit);
    }

    /** {@return this reader with a column for the time of day, whatever its heading} */
    public TableReader hourColumn(String column) {
        return with(column, copy -> copy.hourColumn = column);
    }

    /** {@return this reader for numbers with a decimal mark, which is a point or a comma} */
    public TableReader decimal(char mark) {
        if (mark != '.' && mark != ',') {
            throw new IllegalArgumentException("Expected '.' or ',' as the decimal mark, but got '" + mark + "'");
        }
        return with(mark, copy -> copy.decimal = mark);
    }

    /** {@return this reader with more cells that mark a gap, such as {@code -999} or {@code dry}} */
    public TableReader missing(String... cells) {
        return with(cells, copy -> copy.missing = joined(copy.missing, List.of(cells)));
    }

    /** {@return this reader, which leaves out these columns too} */
    public TableReader skipColumn(String... columns) {
        return with(columns, copy -> copy.skipped = joined(copy.skipped, List.of(columns)));
    }

    /**
     * {@return this reader with the EUM type and unit of one more column} No value is converted.
     *
     * @param description such as {@code Water Level | m} or {@code Rainfall | mm | step accumulated}; a type alone
     *     keeps the unit that the file gives
     */
    public TableReader quantity(String column, String description) {
        return with(column, copy -> copy.quantities = joined(copy.quantities, List.of(Map.entry(column, description))));
    }

    /** {@return the same as {@link #quantity(String, String)}} */
    public TableReader quantity(String column, EumQuantity quantity) {
        return quantity(column, ItemDescription.of(quantity));
    }

    /**
     * {@return this reader, which makes items such as {@code 101: Level} for each station that a column names} The steps
     * are all times of any station, in rising order, and a station has gaps at those that it lacks.
     */
    public TableReader stationColumn(String column) {
        return with(column, copy -> copy.stationColumn = column);
    }

    /** {@return this reader, which orders the rows by time} Rows of the same time keep their order. */
    public TableReader sort() {
        return with(true, copy -> copy.sort = true);
    }

    /** {@return this reader with the column names on a line, from 1} */
    public TableReader headerLine(int line) {
        return with(line, copy -> copy.headerLine = line);
    }

    /** {@return this reader for a sheet of a workbook, by its name or its number from 1} */
    public TableReader sheet(String sheet) {
        return with(sheet, copy -> copy.sheet = sheet);
    }

    /** {@return this reader for text in an encoding, unless the file marks another} */
    public TableReader encoding(Charset encoding) {
        return with(encoding, copy -> copy.encoding = encoding);
    }

    /** {@return this reader for a DFS file in a code page} A name that it cannot hold is then a problem of the table. */
    public TableReader charset(Charset codePage) {
        return with(codePage, copy -> copy.charset = codePage);
    }

    /** {@return this reader, which tells a listener what it assumed or left out, and logs no warning for it} */
    public TableReader notes(Consumer<String> listener) {
        return with(listener, copy -> copy.notes = listener);
    }

    /** {@return this reader, which tells a listener about how much of the file it has read, from 0 to 1} */
    public TableReader progress(DoubleConsumer listener) {
        return with(listener, copy -> copy.progress = listener);
    }

    /**
     * {@return the table as a time series} The whole file is read now, and not kept open. Values beyond some megabytes
     * wait in a temporary file until the dataset is closed.
     *
     * @throws DfsException with all problems of the file, if it has any
     * @throws IllegalArgumentException if an option is wrong, or does not apply to this kind of file
     */
    public Dataset open(Path file) {
        // Notes wait, so that a failure is all that is heard of a bad file.
        List<String> notes = new ArrayList<>();
        TableSettings options = with(notes, copy -> copy.notes = notes::add).settings;
        Dataset table = OptionHints.forJava(TableReader.class, () -> read(file, options));
        notes.forEach(settings.notes);
        return table.withSource(file);
    }

    /** {@return the same as {@link #open(Path)}} */
    public Dataset open(String fileName) {
        return open(Path.of(fileName));
    }

    private static Dataset read(Path file, TableSettings options) {
        if (!Files.isRegularFile(file)) {
            throw new DfsException(file + (Files.exists(file) ? " is not a regular file" : ": no such file"));
        }
        try {
            if (!Workbook.isZip(file)) {
                return TableDataset.read(CsvRows.find(file, options), options);
            }
        } catch (IOException e) {
            String reason = e instanceof AccessDeniedException ? "permission denied" : "cannot read: " + e.getMessage();
            throw new DfsException(file + ": " + reason, e);
        }
        try (Workbook workbook = new Workbook(file, options)) {
            return TableDataset.read(workbook.findTable(), options);
        }
    }

    private TableReader with(Object argument, Consumer<TableSettings> change) {
        Objects.requireNonNull(argument);
        TableSettings copy = settings.clone();
        change.accept(copy);
        return new TableReader(copy);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
