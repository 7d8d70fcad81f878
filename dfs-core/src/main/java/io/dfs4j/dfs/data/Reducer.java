package io.dfs4j.dfs.data;

/** Takes a run of an item's values at each step in order, and makes one figure of each. */
interface Reducer {
    /** The array starts with the run's values, and is not to be changed. */
    void add(int step, double[] values);

    /** Whether it takes every step whose time overlaps the period, and not only those that the period holds. */
    default boolean takesNeighbours() {
        return false;
    }

    /** Ends a pass through the steps, and leaves the figures in the result unless it needs another. */
    default void finish() {}

    /** Asked after {@link #finish}. */
    default boolean needsAnotherPass() {
        return false;
    }
}
