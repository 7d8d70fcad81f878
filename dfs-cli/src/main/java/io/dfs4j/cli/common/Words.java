package io.dfs4j.cli.common;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** Numbers, dates and constants as people read them, the same in every locale. */
public final class Words {
    /** A pattern for a number as options take it. */
    public static final String NUMBER = "[-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";

    private Words() {}

    /** The numbers between the commas of a text; none if anything else stands there. */
    public static double[] numbers(String text) {
        List<String> parts = List.of(text.split(",", -1));
        return parts.stream().allMatch(part -> part.strip().matches(NUMBER))
                ? parts.stream().mapToDouble(Double::parseDouble).toArray()
                : new double[0];
    }

    /** Six significant digits, with an exponent only for the very large and the very small. */
    public static String number(double value) {
        return number(value, 6);
    }

    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -5 && exponent < 12
                ? rounded.toPlainString()
                : rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
    }

    /** Such as {@code 2020-01-31 12:00:00}, with a fraction of a second only if there is one. */
    public static String date(LocalDateTime date) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(date).replace('T', ' ');
    }

    /** Such as {@code 1 step} and {@code 2 steps}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as {@code mean step forward}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
