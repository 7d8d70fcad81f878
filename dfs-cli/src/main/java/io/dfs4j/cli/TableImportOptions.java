package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.formats.DateOrder;
import io.dfs4j.formats.TableReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a user can say about a table that the file does not say itself. */
final class TableImportOptions implements ImportSource {
    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, for dates such as 03/04/2020.")
    @Nullable
    String dateOrder;

    @Option(
            names = "--first-year",
            paramLabel = "YEAR",
            description = "Two-digit years lie in the hundred years from this one.")
    @Nullable
    Integer firstYear;

    @Option(
            names = "--date-format",
            paramLabel = "FORMAT",
            description = "excel (days since 1900), unix (seconds since 1970), or a Java pattern such as yyyyMMddHH.")
    @Nullable
    String dateFormat;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The zone that times with an offset are moved to, such as +01:00. Default: UTC.")
    @Nullable
    ZoneId zone;

    @Option(
            names = "--time-unit",
            paramLabel = "UNIT",
            description = "The times are numbers in this unit, such as second, and no dates.")
    @Nullable
    String timeUnit;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, for numbers such as 1,234.")
    @Nullable
    String decimal;

    @Option(
            names = "--missing",
            paramLabel = "TEXT",
            description = "A cell that marks a gap, such as -999. May repeat.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--skip-column",
            paramLabel = "N|NAME",
            description = "A column to leave out, by name or by number from 1. May repeat.")
    List<String> skipped = new ArrayList<>();

    @Option(names = "--header-line", paramLabel = "N", description = "The line of the column names, from 1.")
    @Nullable
    Integer headerLine;

    @Option(
            names = "--encoding",
            converter = Input.CharsetName.class,
            paramLabel = "NAME",
            description = "The encoding of a table. Default: Unicode if it is, else windows-1252.")
    @Nullable
    Charset encoding;

    @Option(
            names = "--sheet",
            paramLabel = "N|NAME",
            description = "The sheet of a workbook. Default: the first with a table.")
    @Nullable
    String sheet;

    @Option(
            names = "--hour-column",
            paramLabel = "N|NAME",
            description = "The column with the time of day, such as 22 or 2200.")
    @Nullable
    String hourColumn;

    @Option(
            names = "--station-column",
            paramLabel = "N|NAME",
            description = "A column that names stations; each gets its own items.")
    @Nullable
    String stationColumn;

    @Option(names = "--sort", description = "Order the rows of a table by time.")
    boolean sort;

    /** Nothing marks text as a table, so the command takes for one what no other source reads. */
    @Override
    public boolean reads(Path file, byte[] start) {
        return false;
    }

    TableReader reader() {
        TableReader reader = TableReader.defaults()
                .missing(missing.toArray(String[]::new))
                .skipColumn(skipped.toArray(String[]::new));
        reader = dateOrder == null ? reader : reader.dateOrder(order(dateOrder));
        reader = firstYear == null ? reader : reader.firstYear(firstYear);
        reader = dateFormat == null ? reader : reader.dateFormat(dateFormat);
        reader = zone == null ? reader : reader.zone(zone);
        reader = timeUnit == null ? reader : reader.timeUnit(timeUnit);
        reader = decimal == null ? reader : reader.decimal(mark(decimal));
        reader = headerLine == null ? reader : reader.headerLine(headerLine);
        reader = encoding == null ? reader : reader.encoding(encoding);
        reader = sheet == null ? reader : reader.sheet(sheet);
        reader = hourColumn == null ? reader : reader.hourColumn(hourColumn);
        reader = stationColumn == null ? reader : reader.stationColumn(stationColumn);
        return sort ? reader.sort() : reader;
    }

    @Override
    public Dataset open(ImportRequest request) {
        TableReader reader = reader().notes(request.notes()).progress(request.progress());
        Charset codePage = request.codePage();
        reader = codePage == null ? reader : reader.charset(codePage);
        for (Map.Entry<String, String> quantity : request.quantities()) {
            reader = reader.quantity(quantity.getKey(), quantity.getValue());
        }
        return reader.open(request.file());
    }

    private static DateOrder order(String name) {
        return Stream.of(DateOrder.values())
                .filter(order -> order.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new UserError("--date-order takes dmy, mdy or ymd, but got " + name));
    }

    private static char mark(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new UserError("--decimal takes point or comma, but got " + name);
        };
    }
}
