package io.dfs4j.dfs.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** A chainage as DHI's tools write it in names, which users then search for. */
final class ChainageText {
    private ChainageText() {}

    /** As C's {@code %g}. */
    static String sixDigits(double chainage) {
        if (!Double.isFinite(chainage)) {
            return String.valueOf(chainage);
        }
        BigDecimal rounded = round(chainage, 6);
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent < 6
                ? rounded.toPlainString()
                : String.format(
                        Locale.ROOT, "%se%+03d", rounded.movePointLeft(exponent).toPlainString(), exponent);
    }

    /** The shortest decimal that gives this double, which {@code Double.toString} does not promise before Java 19. */
    static String shortest(double chainage) {
        int digits = 1;
        while (digits < 17 && round(chainage, digits).doubleValue() != chainage) {
            digits++;
        }
        return round(chainage, digits).toPlainString();
    }

    private static BigDecimal round(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros();
    }
}
