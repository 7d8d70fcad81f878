package io.dfs4j.dfs.internal.naming;

import java.util.function.Supplier;

/** Adds the name of a file to what is refused by code that does not know it. */
public final class Refusals {
    private Refusals() {}

    public static <T> T naming(String source, Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            String reason = String.valueOf(e.getMessage());
            throw reason.startsWith(source) ? e : new IllegalArgumentException(source + ": " + reason, e);
        }
    }
}
