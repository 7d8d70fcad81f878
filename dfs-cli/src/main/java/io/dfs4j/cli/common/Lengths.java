package io.dfs4j.cli.common;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Period;
import java.time.temporal.TemporalAmount;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lengths of time as options take them: {@code 15min}, {@code 1.5h}, {@code day}, {@code 3months}. */
public final class Lengths {
    private static final Pattern LENGTH = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,6})?)? *([a-z]+)");
    private static final BigInteger NANOS = BigInteger.valueOf(1_000_000_000);

    private Lengths() {}

    /** A {@link Period} of months, or else a {@link Duration}. */
    public static TemporalAmount parse(String option, String text) {
        Matcher length = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (length.matches()) {
            BigDecimal count = new BigDecimal(length.group(1) == null ? "1" : length.group(1));
            String unit = length.group(2);
            long nanos = nanos(unit);
            if (nanos > 0) {
                BigInteger[] parts =
                        count.multiply(BigDecimal.valueOf(nanos)).toBigInteger().divideAndRemainder(NANOS);
                return Duration.ofSeconds(parts[0].longValue(), parts[1].longValue());
            }
            if (count.scale() == 0 && unit.matches("mo|months?|monthly")) {
                return Period.ofMonths(count.intValue());
            }
            if (count.scale() == 0 && unit.matches("y|yr|years?|yearly")) {
                return Period.ofYears(count.intValue());
            }
        }
        throw new UserError(
                option + " takes a length such as 30s, 15min, 6h, 1d, month or year, but got '" + text + "'");
    }

    /** The same where months and years have no meaning. */
    public static Duration duration(String option, String text) {
        if (parse(option, text) instanceof Duration duration) {
            return duration;
        }
        throw new UserError(option + " takes a fixed length, and months and years differ; give '" + text + "' in days");
    }

    /** 0 if it is no unit. An m alone could be a minute or a month. */
    private static long nanos(String unit) {
        return switch (unit) {
            case "ms" -> Duration.ofMillis(1).toNanos();
            case "s", "sec", "second", "seconds" -> Duration.ofSeconds(1).toNanos();
            case "min", "minute", "minutes" -> Duration.ofMinutes(1).toNanos();
            case "h", "hour", "hours", "hourly" -> Duration.ofHours(1).toNanos();
            case "d", "day", "days", "daily" -> Duration.ofDays(1).toNanos();
            case "w", "week", "weeks", "weekly" -> Duration.ofDays(7).toNanos();
            default -> 0;
        };
    }
}
