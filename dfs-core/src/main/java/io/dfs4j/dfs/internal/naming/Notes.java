package io.dfs4j.dfs.internal.naming;

import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.math.BigDecimal;
import java.math.MathContext;
import org.slf4j.LoggerFactory;

/** Tells users what they should know of work that goes well. The command prints these as its notes. */
public final class Notes {
    private Notes() {}

    public static void say(Object source, String text) {
        LoggerFactory.getLogger("io.dfs4j.dfs.data.Dataset").warn("{}: {}", source, text);
    }

    /** A number in a message, to ten digits and with no exponent for everyday sizes. */
    public static String number(double value) {
        return Double.isFinite(value) && (value == 0 || Math.abs(Math.log10(Math.abs(value))) < 12)
                ? new BigDecimal(value)
                        .round(new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    /** Says that an item in degrees is mixed as plain numbers, which is wrong if it is a direction with no type. */
    public static void ifUntypedAngle(String source, String item, EumQuantity quantity) {
        if (quantity.getItem().equals(EumItem.ITEM_UNDEFINED)
                && quantity.getUnit().equals(EumUnit.DEGREE)) {
            say(
                    source,
                    "'" + item + "' is in degrees but has no EUM type, so 350 and 10 have the mean 180;"
                            + " if it is a direction, give it a type such as Wind Direction");
        }
    }
}
