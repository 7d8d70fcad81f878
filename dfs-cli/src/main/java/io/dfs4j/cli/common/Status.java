package io.dfs4j.cli.common;

/** Exit statuses, as {@code diff} and {@code grep} use them. */
public final class Status {
    public static final int OK = 0;

    /** The command did its work, and found a difference or a fault. */
    public static final int FOUND = 1;

    /** The command could not do its work. */
    public static final int FAILED = 2;

    private Status() {}
}
