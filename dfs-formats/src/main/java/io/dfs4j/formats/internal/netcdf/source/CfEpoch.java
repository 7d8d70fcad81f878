package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Units such as {@code hours since 1900-01-01 00:00:00}.
 *
 * @param seconds the length of the unit
 * @param date in UTC and the Gregorian calendar
 * @param mixed whether dates before the Gregorian calendar began are Julian
 */
record CfEpoch(double seconds, LocalDateTime date, boolean mixed) {
    static final LocalDate REFORM = LocalDate.of(1582, 10, 15);

    private static final Pattern SINCE = Pattern.compile("(?i)\\ssince\\s");
    private static final Pattern UNITS =
            Pattern.compile("(?i)(\\w++)\\s++since\\s++(-?\\d{1,4})-(\\d\\d?)(?:-(\\d\\d?))?"
                    + "(?:(?:T|\\s++)(\\d\\d?)(?::(\\d\\d?)(?::(\\d\\d?)(\\.\\d*+)?)?)?)?"
                    + "\\s*+(?:Z|UTC|GMT)?\\s*+(?:([-+]|(?<=\\s))(\\d\\d?)(?::?(\\d\\d))?)?");

    static boolean isIn(NcVariable variable) {
        return SINCE.matcher(variable.text("units")).find();
    }

    static CfEpoch of(NcVariable time) {
        String calendar = time.text("calendar").toLowerCase(Locale.ROOT);
        boolean mixed = Set.of("", "standard", "gregorian").contains(calendar);
        if (!mixed && !calendar.equals("proleptic_gregorian")) {
            throw time.fault("has the calendar '" + calendar + "', and MIKE files have Gregorian dates only");
        }
        Matcher parts = UNITS.matcher(time.text("units"));
        double seconds = parts.matches() ? secondsIn(parts.group(1)) : Double.NaN;
        if (Double.isNaN(seconds)) {
            throw time.fault("has the units '" + time.text("units") + "'; expected days, hours, minutes or (parts of)"
                    + " seconds since a date, as months and years have no fixed length");
        }
        try {
            int year = number(parts, 2, 0);
            int month = number(parts, 3, 0);
            int day = number(parts, 4, 1);
            boolean julian = mixed && year * 10_000 + month * 100 + day < 1582_10_15;
            LocalDate date = julian ? ofJulian(year, month, day) : LocalDate.of(year, month, day);
            int zone = (number(parts, 10, 0) * 60 + number(parts, 11, 0)) * ("-".equals(parts.group(9)) ? -1 : 1);
            double fraction = parts.group(8) == null ? 0 : Double.parseDouble("0" + parts.group(8));
            return new CfEpoch(
                    seconds,
                    date.atTime(number(parts, 5, 0), number(parts, 6, 0), number(parts, 7, 0))
                            .plusNanos(Math.round(fraction * 1e9))
                            .minusMinutes(zone),
                    mixed);
        } catch (DateTimeException e) {
            throw time.fault("has the units '" + time.text("units") + "', with no valid date: " + e.getMessage());
        }
    }

    private static int number(Matcher parts, int group, int otherwise) {
        return parts.group(group) == null ? otherwise : Integer.parseInt(parts.group(group));
    }

    /** NOAA counts from the year 1, when the two calendars were two days apart. */
    private static LocalDate ofJulian(int year, int month, int day) {
        if (year < 1) {
            throw new DateTimeException("the standard calendar starts with the year 1");
        }
        // Each Julian year is like one of these four.
        int dayOfYear = LocalDate.of(2000 + year % 4, month, day).getDayOfYear();
        return LocalDate.of(0, 12, 29).plusDays(365L * (year - 1) + (year - 1) / 4 + dayOfYear);
    }

    private static double secondsIn(String unit) {
        return switch (unit.toLowerCase(Locale.ROOT).replaceFirst("(?<=..)s$", "")) {
            case "week" -> 604_800;
            case "day", "d" -> 86_400;
            case "hour", "hr", "h" -> 3600;
            case "minute", "min" -> 60;
            case "second", "sec", "s" -> 1;
            case "millisecond", "millisec", "msec", "ms" -> 1e-3;
            case "microsecond", "microsec", "us" -> 1e-6;
            case "nanosecond", "ns" -> 1e-9;
            default -> Double.NaN;
        };
    }
}
