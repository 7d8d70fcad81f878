package io.dfs4j.dfs.internal.network;

import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import org.jspecify.annotations.Nullable;

/** The two ways in which a DFS file stores a network. */
public enum NetworkFormat {
    RES1D,
    RES11;

    /** The format of a file, or null if it holds no network. */
    public static @Nullable NetworkFormat of(IDfsFile file) {
        return switch (FileKind.extensionOf(file)) {
            case "res1d" -> RES1D;
            case "res11" -> RES11;
            default -> null;
        };
    }
}
