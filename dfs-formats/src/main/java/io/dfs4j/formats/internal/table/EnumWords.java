package io.dfs4j.formats.internal.table;

import java.util.Locale;

/** A constant as a heading or a message spells it, such as {@code mean step forward}. */
final class EnumWords {
    private EnumWords() {}

    static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
