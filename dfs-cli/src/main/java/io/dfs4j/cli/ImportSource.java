package io.dfs4j.cli;

import io.dfs4j.dfs.data.Dataset;
import java.nio.file.Path;

/** A kind of file that {@code dfs import} reads. It is a mixin of that command, with the options of this kind alone. */
interface ImportSource {
    /** Whether a file is of this kind, by its name or its first 4,096 bytes. */
    boolean reads(Path file, byte[] start);

    Dataset open(ImportRequest request);

    /** Whether {@link #open} heeds {@code --item} itself, as it must if a file's items do not all fit together. */
    default boolean choosesItems(Path file) {
        return false;
    }
}
