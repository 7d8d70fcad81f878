package io.dfs4j.dfs.model;

/** Which statistics the header keeps for each dynamic item. */
public enum StatType {
    /** No file has this kind. */
    UNDEFINED,
    /** The maximum, the minimum and the number of delete values, over all values. The default. */
    NO_STAT,
    /** Also {@link ValueStatistics} for each value position, which take 72 bytes each. */
    REGULAR_STAT,
    /** Stored as {@link #REGULAR_STAT}. */
    LARGEVAL_STAT
}
