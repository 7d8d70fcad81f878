package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.internal.naming.EumNames;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumUnit;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that make up the time: one, a date and a clock, or one for each part. */
final class TimeColumns {
    private static final Pattern AXIS_UNIT = Pattern.compile("\\[([^\\[\\]]+)]$|\\(([^()]+)\\)$");
    private static final Pattern MERIDIEM = Pattern.compile("(?i)[ap]\\.?m\\.?");

    /** The column from 0 that messages about the time name. */
    final int main;

    final Set<Integer> all = new HashSet<>();
    final @Nullable DatePartColumns parts;
    final @Nullable TimeOfDayColumns timeOfDay;
    /** The unit of times that are numbers, or null if they are dates. */
    final @Nullable EumUnit unit;

    /** The column of AM and PM, or -1. */
    final int meridiem;

    private final boolean clockFollows;

    /**
     * @param taken the columns that the user gave another use
     * @param hour the column that the user names for the hour, or -1
     */
    TimeColumns(TableHead head, TableSettings options, Set<Integer> taken, int hour) {
        IntPredicate free = i -> !taken.contains(i) && !all.contains(i) && !ColumnHeading.isTagged(head.name(i));
        TableRow first = head.first();
        int date = first != null && options.dateFormat == null ? first.dateColumn() : -1;
        boolean dated = date >= 0 && !taken.contains(date);
        parts = dated || options.dateFormat != null || options.timeUnit != null
                ? null
                : DatePartColumns.find(head.header(), free);
        main = parts != null ? parts.year() : dated ? date : firstUnnamed(head, free.and(i -> i != hour));
        all.addAll(parts == null ? List.of(main) : parts.columns());
        clockFollows = parts == null
                && hour < 0
                && !taken.contains(main + 1)
                && !head.firstCell(main).contains(":")
                && DateText.isClock(head.firstCell(main + 1));
        if (clockFollows) {
            all.add(main + 1);
        }
        unit = parts == null ? relativeUnit(head, options) : null;
        String format = options.dateFormat == null ? "" : options.dateFormat;
        boolean whole = clockFollows || unit != null || format.equals("unix") || format.matches(".*[HhKk].*");
        if (whole && hour >= 0) {
            throw new IllegalArgumentException("--hour-column needs dates without a time of day");
        }
        timeOfDay = whole ? null : TimeOfDayColumns.find(head, free, this::text, Collections.max(all), hour);
        if (timeOfDay != null) {
            all.addAll(timeOfDay.columns());
            noteHours(head, timeOfDay, options.notes);
        }
        int next = Collections.max(all) + 1;
        meridiem = unit == null && free.test(next) && isMeridiem(head.firstCell(next)) ? next : -1;
        if (meridiem >= 0) {
            all.add(meridiem);
        }
    }

    static boolean isMeridiem(String cell) {
        return MERIDIEM.matcher(cell).matches();
    }

    private static void noteHours(TableHead head, TimeOfDayColumns columns, Consumer<String> notes) {
        String name = head.name(columns.columns().get(0));
        String start = head.source().name() + ": column " + TableProblems.quote(name) + " is read as the hour";
        if (columns.hours().fractions) {
            notes.accept(start + ", and its decimals as "
                    + (columns.hours().fractionsAreMinutes() ? "minutes" : "parts of an hour"));
        } else if (TimeNames.PERHAPS_HOUR.names(name)) {
            notes.accept(start + "; --quantity makes it an item");
        }
    }

    /** The first column that has no EUM type in its heading, and is not there for its blank space. */
    private static int firstUnnamed(TableHead head, IntPredicate free) {
        return IntStream.range(0, head.header().cells().size())
                .filter(free)
                .filter(i -> !head.name(i).isEmpty()
                        || head.first() == null
                        || !head.firstCell(i).isEmpty())
                .findFirst()
                .orElseThrow(() -> new DfsException(
                        head.source().at(head.header().line(), "the header names no column for the time")));
    }

    private @Nullable EumUnit relativeUnit(TableHead head, TableSettings options) {
        if (options.timeUnit != null) {
            try {
                return EumNames.axisUnit(options.timeUnit);
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("--time-unit: " + e.getMessage(), e);
            }
        }
        Matcher named = AXIS_UNIT.matcher(head.name(main));
        String first = head.firstCell(main);
        if (options.dateFormat != null
                || clockFollows
                || !named.find()
                || !(first.isEmpty() || DecimalStyle.isNumber(first))) {
            return null;
        }
        try {
            return EumNames.axisUnit(named.group(named.group(1) == null ? 2 : 1).strip());
        } catch (IllegalArgumentException e) {
            // Such as "Date (yyyymmdd)". If the cells are no dates either, their message names --time-unit.
            return null;
        }
    }

    /** {@return the time of a row as one text, but for what {@link #timeOfDay} adds} */
    String text(TableRow row) {
        if (parts != null) {
            return parts.text(row);
        }
        return clockFollows ? (row.cell(main) + " " + row.cell(main + 1)).strip() : row.cell(main);
    }
}
