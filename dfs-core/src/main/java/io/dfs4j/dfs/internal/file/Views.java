package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.model.IDfsFile;
import java.util.function.Function;

/** Puts a view around a file that nobody else holds yet. */
public final class Views {
    private Views() {}

    /** The view, or its refusal with the file closed. */
    public static <V> V wrap(IDfsFile file, Function<IDfsFile, V> view) {
        try {
            return view.apply(file);
        } catch (RuntimeException | Error e) {
            try {
                file.close();
            } catch (RuntimeException closing) {
                e.addSuppressed(closing);
            }
            throw e;
        }
    }
}
