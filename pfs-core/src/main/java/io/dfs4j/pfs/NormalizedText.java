package io.dfs4j.pfs;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** A value spelled as the .NET SDK prints it. */
final class NormalizedText {
    private NormalizedText() {}

    static String of(ValueLiteral literal) {
        String text = literal.value();
        return switch (literal.kind()) {
            case PAR_BOOL_TRUE -> "True";
            case PAR_BOOL_FALSE -> "False";
            case PAR_NUMBER, PAR_FLOAT -> number(Double.parseDouble(text));
            case PAR_CLOB -> text.substring(text.indexOf(':') + 1, text.length() - 1);
            default -> text;
        };
    }

    private static String number(double value) {
        if (value == 0 || Double.isInfinite(value)) {
            return Double.toString(value).replace(".0", "");
        }
        BigDecimal shortest = shortest(value);
        int exponent = shortest.precision() - shortest.scale() - 1;
        if (exponent >= -4 && exponent < 17) {
            return shortest.toPlainString();
        }
        return shortest.scaleByPowerOfTen(-exponent).toPlainString() + String.format(Locale.ROOT, "E%+03d", exponent);
    }

    /** Before Java 19, {@code Double.toString} can give more digits than it takes to read a number back. */
    private static BigDecimal shortest(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN));
            if (rounded.doubleValue() == value) {
                return rounded.stripTrailingZeros();
            }
        }
    }
}
