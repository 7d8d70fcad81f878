package io.dfs4j.dfs.model;

/** A record, a header or a mesh that the Java heap has no room for. It is no sign of damage, and nothing has changed. */
public final class DfsOutOfMemoryException extends DfsException {
    private static final long serialVersionUID = 1L;

    /** The message names the file, and what did not fit. */
    public DfsOutOfMemoryException(String message) {
        super(message);
    }
}
