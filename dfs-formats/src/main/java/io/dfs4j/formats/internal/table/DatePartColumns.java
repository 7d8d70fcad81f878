package io.dfs4j.formats.internal.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A date that has a column for each of its parts. Columns count from 0, and one that is lacking is -1.
 *
 * @param day the day of the month, or without a month that of the year
 */
record DatePartColumns(int year, int month, int day) {
    private static final Pattern NO_FRACTION = Pattern.compile("[.,]0+$");

    /** {@return the columns that a header names among the free ones, or null if they make no date} */
    static @Nullable DatePartColumns find(TableRow header, IntPredicate free) {
        int year = first(header, free, TimeNames.YEAR);
        if (year < 0) {
            return null;
        }
        int month = first(header, free, TimeNames.MONTH);
        int dayOfYear = first(header, free, TimeNames.DAY_OF_YEAR);
        int day = first(header, free, TimeNames.DAY);
        // Beside a day of the year, "mm" is the minute.
        if (day < 0 && dayOfYear >= 0) {
            return new DatePartColumns(year, -1, dayOfYear);
        }
        return month < 0 ? null : new DatePartColumns(year, month, day);
    }

    private static int first(TableRow header, IntPredicate free, TimeNames part) {
        return IntStream.range(0, header.cells().size())
                .filter(i -> free.test(i) && part.names(header.cell(i)))
                .findFirst()
                .orElse(-1);
    }

    List<Integer> columns() {
        return IntStream.of(year, month, day).filter(i -> i >= 0).boxed().toList();
    }

    /** {@return the date of a row as one text, with the year first} */
    String text(TableRow row) {
        if (month >= 0) {
            return whole(row, year) + "-" + whole(row, month) + "-" + (day < 0 ? "1" : whole(row, day));
        }
        String asWritten = "day " + whole(row, day) + " of " + whole(row, year);
        try {
            return LocalDate.ofYearDay(Integer.parseInt(whole(row, year)), Integer.parseInt(whole(row, day)))
                    .toString()
                    .replaceFirst("^00", "");
        } catch (NumberFormatException | DateTimeException e) {
            return asWritten;
        }
    }

    /** Programs that know only floats write March as 3.0. */
    static String whole(TableRow row, int column) {
        return NO_FRACTION.matcher(row.cell(column)).replaceFirst("");
    }
}
