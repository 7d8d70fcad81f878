package io.dfs4j.dfs.model;

import org.jspecify.annotations.Nullable;

/** A file that cannot be read or written. The message names the file, the place in it where known, and the cause. */
public class DfsException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault that was found in a file, or in what was to be written. */
    public DfsException(String message) {
        super(message);
    }

    /** A fault that another exception reported, such as a failed read. */
    public DfsException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
