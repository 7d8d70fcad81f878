package io.dfs4j.dfs.ops;

/**
 * What to do when the time ranges of files to be joined overlap, if only in one instant. The file that loses gives up its
 * steps from the winner's first time to the winner's last. Files that start together rank in the order given.
 */
public enum Overlap {
    /** Write nothing. */
    REFUSE,
    /** The file that starts earlier wins. */
    KEEP_FIRST,
    /** The file that starts later wins. */
    KEEP_LAST
}
