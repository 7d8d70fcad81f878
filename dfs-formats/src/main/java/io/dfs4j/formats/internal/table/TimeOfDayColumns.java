package io.dfs4j.formats.internal.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The time of day in columns apart from the date: an hour such as 22, 2200 or 22.5, and perhaps minutes and seconds.
 *
 * @param columns the hour's, the minute's and the second's, from 0, as far as they exist
 */
record TimeOfDayColumns(List<Integer> columns, HourSurvey hours) {
    private static final Pattern SIXTIETH = Pattern.compile("[0-5]?\\d(?:[.,]\\d{1,9})?");

    /**
     * {@return the columns, or null if there are none}
     *
     * @param free whether a column has no other use
     * @param date gives the date of a row
     * @param lastOfDate the last column of the date
     * @param named the column that the user names, or -1
     */
    static @Nullable TimeOfDayColumns find(
            TableHead head, IntPredicate free, Function<TableRow, String> date, int lastOfDate, int named) {
        List<Integer> open = IntStream.range(0, head.header().cells().size())
                .filter(free)
                .boxed()
                .toList();
        Stream<Integer> candidates = open.stream()
                .filter(i -> open.size() > 1)
                .filter(i -> TimeNames.HOUR.names(head.name(i))
                        || (i == lastOfDate + 1 && TimeNames.PERHAPS_HOUR.names(head.name(i)))
                        || DateText.isClock(head.firstCell(i)));
        for (int hour : named >= 0 ? List.of(named) : candidates.limit(3).toList()) {
            HourSurvey survey = new HourSurvey();
            head.survey(row -> {
                survey.add(date.apply(row), row.cell(hour));
                return named >= 0 || !survey.datesHaveClocks;
            });
            if (named >= 0 || holdsHours(head, hour, Math.abs(hour - lastOfDate) == 1, survey)) {
                return new TimeOfDayColumns(withMinutes(head, free, hour), survey);
            }
        }
        return null;
    }

    /** Where dates repeat, a column that is called an hour is one, and a cell that does not fit is a fault. */
    private static boolean holdsHours(TableHead head, int column, boolean besideDate, HourSurvey survey) {
        boolean whole = survey.fits() && !survey.fractions;
        if (TimeNames.PERHAPS_HOUR.names(head.name(column)) && !DateText.isClock(head.firstCell(column))) {
            boolean afterDay = column > 0 && TimeNames.DAY.names(head.name(column - 1));
            return !survey.datesHaveClocks
                    && whole
                    && survey.digitsAfterHour() == 0
                    && (survey.datesRepeat || (afterDay && isHr(head.name(column))));
        }
        // A clock elsewhere in a table of days may be the time of the day's maximum.
        boolean likely = besideDate || TimeNames.HOUR.names(head.name(column));
        return !survey.datesHaveClocks && ((whole && likely) || survey.datesRepeat);
    }

    private static boolean isHr(String name) {
        return TimeNames.key(name).equals("hr");
    }

    private static List<Integer> withMinutes(TableHead head, IntPredicate free, int hour) {
        String next = head.name(hour + 1);
        boolean perhaps = TimeNames.PERHAPS_MINUTE.names(next)
                && head.header().cells().stream()
                        .noneMatch(name -> TimeNames.key(name).equals("max"))
                && (TimeNames.key(next).equals("min")
                        || TimeNames.key(head.name(hour)).equals("hh"))
                && head.firstCell(hour + 1).matches("[0-5]?\\d([.,]0+)?");
        if (!free.test(hour + 1) || !(perhaps || TimeNames.MINUTE.names(next))) {
            return List.of(hour);
        }
        return free.test(hour + 2) && TimeNames.SECOND.names(head.name(hour + 2))
                ? List.of(hour, hour + 1, hour + 2)
                : List.of(hour, hour + 1);
    }

    /** {@return the time since midnight} A cell that does not fit is a problem, and counts as 0. */
    Duration read(TableRow row, TableProblems problems) {
        Duration time = Duration.ZERO;
        for (int i = 0; i < columns.size(); i++) {
            String cell = row.cell(columns.get(i));
            try {
                time = time.plus(i == 0 ? hours.read(cell) : sixtieths(cell, i == 1 ? 60 : 1));
            } catch (DateTimeException e) {
                problems.add(
                        row,
                        columns.get(i),
                        TableProblems.quote(cell) + " is no "
                                + List.of("time of day", "minute", "second").get(i)
                                + "; --quantity makes the column an item, and --skip-column leaves it out");
            }
        }
        return time;
    }

    private static Duration sixtieths(String cell, int secondsEach) {
        if (!SIXTIETH.matcher(cell).matches()) {
            throw new DateTimeException(cell);
        }
        return Duration.ofNanos(Math.round(Double.parseDouble(cell.replace(',', '.')) * 1e9 * secondsEach));
    }
}
