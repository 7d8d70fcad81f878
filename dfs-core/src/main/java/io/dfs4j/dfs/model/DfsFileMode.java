package io.dfs4j.dfs.model;

/** What an open file allows. */
public enum DfsFileMode {
    /** Only reading, starting at the first record. */
    READ,
    /** Reading and writing, starting at the first record. */
    EDIT,
    /** Reading and writing, starting after the last record. */
    APPEND,
    /** Nothing but a look at the header. */
    CLOSED;

    /** {@return whether the file can be written} */
    public boolean isEditable() {
        return this == EDIT || this == APPEND;
    }
}
