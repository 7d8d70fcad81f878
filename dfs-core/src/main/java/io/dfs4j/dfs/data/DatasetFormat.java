package io.dfs4j.dfs.data;

import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * A file format that {@link Dataset#open} reads, or {@link Dataset#write} writes, or both. They find the formats with
 * {@link ServiceLoader}, so an implementation should do nothing costly until it is used.
 */
public interface DatasetFormat {
    /** {@return the DFS format, to write it under a name that does not say so} */
    static DatasetFormat dfs() {
        return DfsSink.FORMAT;
    }

    /**
     * {@return whether a file that is no DFS file is of this format}
     *
     * @param start the file's first 4,096 bytes, or all of a shorter one
     */
    default boolean reads(Path file, byte[] start) {
        return false;
    }

    /** {@return the content of a file that this format {@link #reads}} */
    default Dataset open(Path file) throws IOException {
        throw new DfsException(file + ": this format can only be written");
    }

    /** {@return the extensions of the files that this format writes, in lower case and with no dot} */
    default Set<String> extensions() {
        return Set.of();
    }

    /**
     * Fills the output, and closes what it opens.
     *
     * @throws IllegalArgumentException if the format cannot hold the dataset; the names of the files are added to it
     */
    default void write(Dataset dataset, OutputFiles output) throws IOException {
        throw new IllegalArgumentException("this format can only be read");
    }
}
