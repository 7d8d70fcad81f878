package io.dfs4j.formats.internal.table;

import io.dfs4j.formats.internal.table.DateText.Moment;
import io.dfs4j.formats.internal.table.DateText.Order;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one table, in the user's format or in any common spelling. */
final class DateCells {
    private final TableLayout table;
    private final TableSettings options;
    private final Function<String, Moment> parser;
    private @Nullable Order order;
    private @Nullable Boolean zoned;
    private boolean shiftNoted;

    DateCells(TableLayout table, TableSettings options, NumberCells numbers) {
        this.table = table;
        this.options = options;
        String format = options.dateFormat;
        if (format == null) {
            order = table.time.parts != null
                    ? Order.YMD
                    : options.dateOrder == null ? null : Order.valueOf(options.dateOrder);
            parser = this::spelled;
        } else if (options.hasDayNumbers()) {
            parser = text -> new Moment(after(table.source.dayZero(), numbers.plain(text), 86_400), null);
        } else if (format.equals("unix")) {
            parser = text -> new Moment(after(LocalDate.EPOCH, numbers.plain(text), 1), ZoneOffset.UTC);
        } else {
            DateTimeFormatter formatter = formatter(format);
            parser = text -> moment(formatter.parse(text));
        }
    }

    /** Rounds to what the digits can mean: a spreadsheet's day number with five decimals is good to a second. */
    private static LocalDateTime after(LocalDate epoch, String count, int secondsEach) {
        double seconds = Double.parseDouble(count) * secondsEach;
        if (!(Math.abs(seconds) < 1e12)) {
            throw new DateTimeException("it is out of range");
        }
        int decimals = count.contains(".") ? count.length() - count.indexOf('.') - 1 : 0;
        long millis = secondsEach > 1 && decimals < 8 ? Math.round(seconds) * 1000 : Math.round(seconds * 1000);
        return epoch.atStartOfDay().plus(Duration.ofMillis(millis));
    }

    private static DateTimeFormatter formatter(String pattern) {
        if (pattern.matches("[^yu]*(yy|uu)[^yu]*")) {
            throw new IllegalArgumentException(
                    "--date-format needs a four-digit year; for two digits use --date-order and"
                            + " --first-year instead");
        }
        try {
            return new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .parseDefaulting(ChronoField.ERA, 1)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("--date-format " + pattern + " is no pattern: " + e.getMessage(), e);
        }
    }

    private static Moment moment(TemporalAccessor parsed) {
        LocalDate date = parsed.query(TemporalQueries.localDate());
        LocalTime time = parsed.query(TemporalQueries.localTime());
        boolean partOfTime =
                parsed.isSupported(ChronoField.HOUR_OF_AMPM) || parsed.isSupported(ChronoField.MINUTE_OF_HOUR);
        if (date == null || (time == null && partOfTime)) {
            throw new DateTimeException("--date-format needs yyyy, MM and dd, and HH for the hour");
        }
        return new Moment(
                date.atTime(time == null ? LocalTime.MIDNIGHT : time), parsed.query(TemporalQueries.offset()));
    }

    private Moment spelled(String text) {
        DateText date = DateText.of(text);
        if (date == null) {
            throw new DateTimeException(
                    DecimalStyle.isNumber(text)
                            ? "say what it counts with --time-unit (such as second) or --date-format (excel, unix or a"
                                    + " pattern)"
                            : "write it as 2020-01-31 23:59:00, or give its pattern with --date-format");
        }
        Order used = date.evidentOrder();
        if (used == null || (order == Order.YMD && date.hasShortYear(used))) {
            order = order != null ? order : DateOrders.settle(table);
            used = order;
        }
        Moment moment = date.read(used, options.firstYear == null ? 2000 : options.firstYear);
        if (date.hasShortYear(used) && options.firstYear == null) {
            throw new IllegalArgumentException(TableProblems.quote(text) + " is ambiguous, as its year has two digits;"
                    + " --first-year 1970 reads such years as 1970 to 2069");
        }
        return moment;
    }

    /** {@return the time of a row, or null after a problem} */
    StoredRows.@Nullable Time read(TableRow row) {
        String text = table.time.text(row);
        try {
            return StoredRows.Time.of(inZone(withMeridiem(withTimeOfDay(parser.apply(text), row), row), text));
        } catch (DateTimeException | ArithmeticException e) {
            table.timeProblem(
                    row,
                    text.isEmpty()
                            ? "the time is missing"
                            : TableProblems.quote(text) + " is not a date: " + e.getMessage());
        } catch (IllegalArgumentException e) {
            table.timeProblem(row, String.valueOf(e.getMessage()));
        }
        return null;
    }

    private Moment withTimeOfDay(Moment date, TableRow row) {
        TimeOfDayColumns columns = table.time.timeOfDay;
        if (columns == null) {
            return date;
        } else if (!date.time().toLocalTime().equals(LocalTime.MIDNIGHT)) {
            throw new IllegalArgumentException("the date has a time of day, and the column of hours gives another");
        }
        return new Moment(date.time().plus(columns.read(row, table.problems)), date.offset());
    }

    private Moment withMeridiem(Moment moment, TableRow row) {
        if (table.time.meridiem < 0) {
            return moment;
        }
        String cell = row.cell(table.time.meridiem);
        if (!TimeColumns.isMeridiem(cell)) {
            throw new IllegalArgumentException(
                    "expected AM or PM after the time, but got " + TableProblems.quote(cell));
        }
        return new Moment(
                moment.time().withHour(DateText.hourOfDay(moment.time().getHour(), cell)), moment.offset());
    }

    private LocalDateTime inZone(Moment moment, String text) {
        ZoneOffset offset = moment.offset();
        if (zoned != null && zoned != (offset != null)) {
            throw new IllegalArgumentException(
                    "some times have an offset from UTC and some have none: " + TableProblems.quote(text));
        }
        zoned = offset != null;
        ZoneId zone = options.zone == null ? ZoneOffset.UTC : options.zone;
        LocalDateTime time = offset == null
                ? moment.time()
                : moment.time().atOffset(offset).atZoneSameInstant(zone).toLocalDateTime();
        if (options.zone == null && !shiftNoted && !time.equals(moment.time())) {
            shiftNoted = true;
            options.notes.accept(
                    table.source.name() + ": a dfs0 has no time zone, so the times are moved to UTC; --zone " + offset
                            + " keeps them as written");
        }
        return time;
    }
}
