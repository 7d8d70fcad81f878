package io.dfs4j.dfs.ops;

/**
 * Something that a check found in a file.
 *
 * @param kind what sort of thing it is
 * @param message a line for people, with the place and what is lost
 */
public record Finding(Kind kind, String message) {
    /** The sorts of finding. Later versions may add to them. */
    public enum Kind {
        /** The file ends before its last step does, or in the middle of one. */
        CUT,
        /** There are more whole steps on disk than the header counts. */
        STEP_COUNT,
        /** Records, or the times of steps, cannot be read. */
        CORRUPT_RECORD,
        /** Static items are cut off or cannot be read, or those of a dfsu make no mesh. */
        CORRUPT_STATIC_ITEM,
        /** The data contradicts an item's statistics, be they the global ones or those of a value position. */
        STALE_STATISTICS,
        /** Statistics only bound the data, as after an overwrite, or are unset, as in a streamed file. No fault. */
        LOOSE_STATISTICS
    }

    /** {@return whether the file needs repair} */
    public boolean isFault() {
        return kind != Kind.LOOSE_STATISTICS;
    }
}
