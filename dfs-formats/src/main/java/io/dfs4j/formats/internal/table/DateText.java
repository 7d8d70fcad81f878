package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.internal.naming.EnumWords;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date as it was written, split into its three parts, whose order may still be open.
 *
 * @param clock the time of day, with its offset; may be empty
 * @param dotted whether dots part the date, as only those who put the day first write it
 */
record DateText(List<String> parts, String clock, boolean dotted) {
    /** Where day, month and year stand among the parts. */
    enum Order {
        DMY(0, 1, 2),
        MDY(1, 0, 2),
        YMD(2, 1, 0);

        private final int day;
        private final int month;
        private final int year;

        Order(int day, int month, int year) {
            this.day = day;
            this.month = month;
            this.year = year;
        }
    }

    /** A date and time, and the offset from UTC if one was written. */
    record Moment(LocalDateTime time, @Nullable ZoneOffset offset) {}

    /** No date is longer, and the patterns are not linear. */
    private static final int LONGEST = 200;

    private static final String PART = "(\\d{1,5}|\\p{L}{3,})(?:st|nd|rd|th)?";
    private static final String REST = "(?:(?:T|_|,?\\s+(?:at\\s+)?)(\\d.*))?";
    private static final Pattern DATE = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,?\\s+)?" + PART + "([-/.\\s]\\s?)" + PART + "[-/.,\\s]\\s?"
                    + PART + "\\.?" + REST,
            Pattern.CASE_INSENSITIVE);
    private static final Pattern COMPACT =
            Pattern.compile("((?:1[89]|2[01])\\d\\d)(\\d\\d)(\\d\\d)[T_ ]?(\\d\\d[\\d:].*)?");
    private static final Pattern YEAR_MONTH = Pattern.compile("(\\d{4})[-/](\\d\\d)");
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d\\d?)(?:[:.]?(\\d\\d)(?:[:.]?(\\d\\d)(?:[.,](\\d{1,9}))?)?)?\\s*(?:([ap])\\.?m\\.?)?"
                    + "\\s*(z|utc|gmt)?([+-]\\d\\d(?::?\\d\\d)?)?",
            Pattern.CASE_INSENSITIVE);
    private static final Map<String, Integer> MONTHS = months();

    private static Map<String, Integer> months() {
        Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        for (String language : List.of("en", "da", "de", "es", "fr", "it", "nb", "nl", "pt", "sv")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                    months.putIfAbsent(name.replace(".", "").toLowerCase(Locale.ROOT), month.getValue());
                }
            }
        }
        return months;
    }

    /** {@return the parts of a cell, or null if it does not look like a date} */
    static @Nullable DateText of(String cell) {
        if (cell.length() > LONGEST) {
            return null;
        }
        String text = cell.replace('\u00A0', ' ').replace('\u202F', ' ');
        Matcher date = DATE.matcher(text);
        if (date.matches()) {
            List<String> parts = List.of(date.group(1), date.group(3), date.group(4));
            boolean sound = parts.stream().filter(part -> !isDigits(part)).count() <= 1
                    && parts.stream().allMatch(part -> isDigits(part) || monthOf(part) > 0);
            return sound
                    ? new DateText(parts, orEmpty(date.group(5)), date.group(2).startsWith("."))
                    : null;
        }
        date = COMPACT.matcher(text);
        if (date.matches()) {
            return new DateText(List.of(date.group(1), date.group(2), date.group(3)), orEmpty(date.group(4)), false);
        }
        date = YEAR_MONTH.matcher(text);
        return date.matches() ? new DateText(List.of(date.group(1), date.group(2), "01"), "", false) : null;
    }

    static boolean isClock(String cell) {
        return cell.contains(":")
                && cell.length() <= LONGEST
                && CLOCK.matcher(cell).matches();
    }

    static boolean isTimeOfDay(String cell) {
        try {
            return !timeOfDay(cell).isNegative();
        } catch (DateTimeException e) {
            return false;
        }
    }

    /** {@return the time since midnight of such as 22:30, 10 PM or 22h30} Other text is a DateTimeException. */
    static Duration timeOfDay(String cell) {
        if (!cell.isEmpty() && cell.length() <= LONGEST) {
            String clock = cell.replace('\u202F', ' ').replaceFirst(" ?h$", "").replace('h', ':');
            Moment moment = new DateText(List.of("1970", "1", "1"), clock, false).read(Order.YMD, 0);
            if (moment.offset() == null && !clock.isEmpty()) {
                return Duration.between(LocalDate.EPOCH.atStartOfDay(), moment.time());
            }
        }
        throw new DateTimeException(TableProblems.quote(cell) + " is no time of day");
    }

    /** Whether the text could be in this order by its form alone. */
    boolean allows(Order order) {
        String day = parts.get(order.day);
        String year = parts.get(order.year);
        boolean named = !isDigits(parts.get(order.month));
        // Nobody writes 20-Jan-31 or 20.01.31 for the last day of January 2020.
        boolean unusual = order == Order.YMD && year.length() == 2 && (named || dotted);
        return isDigits(day)
                && day.length() <= 2
                && isDigits(year)
                && (year.length() == 2 || year.length() >= 4)
                && (named || parts.get(order.month).length() <= 2)
                && !unusual;
    }

    /** The order that the form settles, whatever other rows or the user say: 2020-01-31, 31 Jan 2020. */
    @Nullable
    Order evidentOrder() {
        Order only = null;
        for (Order order : Order.values()) {
            if (allows(order)) {
                if (only != null) {
                    return null;
                }
                only = order;
            }
        }
        return only;
    }

    boolean hasShortYear(Order order) {
        return parts.get(order.year).length() == 2;
    }

    /** Reads the text, with a two-digit year in the hundred from {@code firstYear}, or throws DateTimeException. */
    Moment read(Order order, int firstYear) {
        if (!isDigits(parts.get(order.year))
                || !isDigits(parts.get(order.day))
                || parts.get(order.year).length() < 2) {
            throw new DateTimeException("it is not in the order " + EnumWords.of(order));
        }
        int year = Integer.parseInt(parts.get(order.year));
        LocalDate date = LocalDate.of(
                hasShortYear(order) ? firstYear + Math.floorMod(year - firstYear, 100) : year,
                monthOf(parts.get(order.month)),
                Integer.parseInt(parts.get(order.day)));
        if (clock.isEmpty()) {
            return new Moment(date.atStartOfDay(), null);
        }
        Matcher time = CLOCK.matcher(clock);
        if (!time.matches()) {
            throw new DateTimeException(TableProblems.quote(clock) + " is no time of day");
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(5) != null) {
            hour = hourOfDay(hour, time.group(5));
        }
        int nanos = number((orEmpty(time.group(4)) + "000000000").substring(0, 9));
        LocalTime rest = LocalTime.of(0, number(time.group(2)), number(time.group(3)), nanos);
        ZoneOffset offset =
                time.group(7) != null ? ZoneOffset.of(time.group(7)) : time.group(6) != null ? ZoneOffset.UTC : null;
        boolean endOfDay = hour == 24 && rest.equals(LocalTime.MIDNIGHT);
        return new Moment(endOfDay ? date.plusDays(1).atStartOfDay() : date.atTime(rest.withHour(hour)), offset);
    }

    /** {@return the hour from 0 to 23 of one that AM or PM follows} */
    static int hourOfDay(int hour, String meridiem) {
        if (hour > 12) {
            throw new DateTimeException("a 12-hour clock has no hour " + hour);
        }
        return hour % 12 + (meridiem.regionMatches(true, 0, "p", 0, 1) ? 12 : 0);
    }

    private static int monthOf(String part) {
        return isDigits(part) ? Integer.parseInt(part) : MONTHS.getOrDefault(part.toLowerCase(Locale.ROOT), 0);
    }

    private static boolean isDigits(String part) {
        return part.charAt(0) <= '9';
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }
}
