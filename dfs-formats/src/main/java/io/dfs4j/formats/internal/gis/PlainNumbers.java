package io.dfs4j.formats.internal.gis;

import java.util.Locale;
import java.util.OptionalDouble;

/** Numbers as GIS programs write them: a decimal point or comma, and no marks between thousands. */
public final class PlainNumbers {
    private PlainNumbers() {}

    /** The number, which is NaN for {@code nan} and infinite for {@code inf}; empty if the text is none. */
    public static OptionalDouble parse(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && ".,-+eE".indexOf(c) < 0) {
                return word(text);
            }
        }
        try {
            return OptionalDouble.of(Double.parseDouble(text.replace(',', '.')));
        } catch (NumberFormatException e) {
            return OptionalDouble.empty();
        }
    }

    private static OptionalDouble word(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "nan", "-nan", "+nan", "1.#qnan", "-1.#qnan", "-1.#ind" -> OptionalDouble.of(Double.NaN);
            case "inf", "+inf", "infinity", "1.#inf" -> OptionalDouble.of(Double.POSITIVE_INFINITY);
            case "-inf", "-infinity", "-1.#inf" -> OptionalDouble.of(Double.NEGATIVE_INFINITY);
            default -> OptionalDouble.empty();
        };
    }
}
