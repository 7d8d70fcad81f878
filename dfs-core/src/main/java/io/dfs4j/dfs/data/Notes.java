package io.dfs4j.dfs.data;

import java.math.BigDecimal;
import java.math.MathContext;
import org.slf4j.LoggerFactory;

/** Tells users what they should know of work that goes well. The command prints these as its notes. */
final class Notes {
    private Notes() {}

    static void say(String source, String text) {
        LoggerFactory.getLogger(Dataset.class).warn("{}: {}", source, text);
    }

    /** A number in a message, to ten digits and with no exponent for everyday sizes. */
    static String number(double value) {
        return Double.isFinite(value) && (value == 0 || Math.abs(Math.log10(Math.abs(value))) < 12)
                ? new BigDecimal(value)
                        .round(new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }
}
