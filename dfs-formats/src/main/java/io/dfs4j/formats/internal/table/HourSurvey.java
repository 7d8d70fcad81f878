package io.dfs4j.formats.internal.table;

import java.time.DateTimeException;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a column that may hold the time of day, to learn whether it does, and how it is written. */
final class HourSurvey {
    private static final Pattern NUMBER = Pattern.compile("(\\d{1,6})(?:[.,](\\d{1,17}))?");
    private static final Pattern MIDNIGHT = Pattern.compile("[0:.]*(?i:z|utc)?|12:00(:00)? ?(?i:am)");

    /** Whether a date comes again, as it does if the hours lie elsewhere. */
    boolean datesRepeat;
    /** Whether a date has a time of day of its own. */
    boolean datesHaveClocks;

    boolean fractions;
    private boolean text;
    private boolean notMinutes;
    private boolean notQuarters;
    private int digits;
    private int largest;
    private int largestMinute;
    private String lastDate = "";

    void add(String date, String cell) {
        datesRepeat |= date.equals(lastDate);
        lastDate = date;
        DateText parts = DateText.of(date);
        datesHaveClocks |= parts == null
                ? date.contains(".") && DecimalStyle.isNumber(date)
                : !MIDNIGHT.matcher(parts.clock()).matches();
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            text |= !DateText.isTimeOfDay(cell);
            return;
        }
        int whole = Integer.parseInt(number.group(1));
        digits = Math.max(digits, number.group(1).length());
        largest = Math.max(largest, whole);
        largestMinute = Math.max(largestMinute, whole % 100);
        String fraction = number.group(2);
        if (fraction != null && !fraction.matches("0+")) {
            fractions = true;
            // A spreadsheet drops the last zero of 22.30.
            String minutes = fraction.length() == 1 ? fraction + "0" : fraction;
            notMinutes |= minutes.length() != 2 || minutes.charAt(0) > '5';
            notQuarters |= !minutes.equals("25") && !minutes.equals("50");
        }
    }

    /** Whether every cell is a time of day. */
    boolean fits() {
        return !text && (largest <= 24 || (digits > 2 && !fractions && largestMinute < 60 && largest <= 240_000));
    }

    /** {@return how many of a number's last digits are not the hour: 2 in 2230} */
    int digitsAfterHour() {
        return digits > 4 ? 4 : digits > 2 ? 2 : 0;
    }

    /** Whether 22.30 is half past ten, as it is unless other cells are such as 22.75. */
    boolean fractionsAreMinutes() {
        return !notMinutes && notQuarters;
    }

    /** {@return the time since midnight that a cell gives} Other text is a DateTimeException. */
    Duration read(String cell) {
        Matcher number = NUMBER.matcher(cell);
        if (!number.matches()) {
            return DateText.timeOfDay(cell);
        }
        String fraction = number.group(2) == null ? "0" : number.group(2);
        int whole = Integer.parseInt(number.group(1));
        if (fraction.matches("0+")) {
            int hhmmss = digitsAfterHour() == 4 ? whole : digitsAfterHour() == 2 ? whole * 100 : whole * 10_000;
            return DateText.timeOfDay(hhmmss / 10_000 + ":" + two(hhmmss / 100 % 100) + ":" + two(hhmmss % 100));
        } else if (fractionsAreMinutes()) {
            return DateText.timeOfDay(whole + ":" + (fraction + "0").substring(0, 2));
        } else if (whole > 23) {
            throw new DateTimeException(TableProblems.quote(cell) + " is no time of day");
        }
        // Ten minutes are 0.17 or 0.167 hours.
        int tick = fraction.length() < 4 ? 60 : 1;
        return Duration.ofHours(whole).plusSeconds(Math.round(Double.parseDouble("." + fraction) * 3600 / tick) * tick);
    }

    private static String two(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
