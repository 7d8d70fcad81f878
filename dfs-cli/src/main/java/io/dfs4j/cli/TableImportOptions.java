package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.formats.internal.table.TableSettings;
import java.nio.charset.Charset;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a user can say about a CSV file that the file does not say itself. */
final class TableImportOptions {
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
            description = "The encoding of the CSV. Default: Unicode if it is, else windows-1252.")
    @Nullable
    Charset encoding;

    TableSettings settings() {
        TableSettings settings = new TableSettings();
        settings.dateOrder = dateOrder;
        settings.firstYear = firstYear;
        settings.dateFormat = dateFormat;
        settings.zone = zone;
        settings.timeUnit = timeUnit;
        settings.decimal = decimal;
        settings.headerLine = headerLine;
        settings.encoding = encoding;
        settings.missing = missing;
        settings.skipped = skipped;
        return settings;
    }
}
