package io.dfs4j.dfs.internal.naming;

import java.util.Locale;

/** A constant as a heading or a message spells it, such as {@code mean step forward}. */
public final class EnumWords {
    private EnumWords() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
