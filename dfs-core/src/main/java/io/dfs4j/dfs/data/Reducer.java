package io.dfs4j.dfs.data;

/** Takes a run of an item's values at each step in order, and makes one figure of each. */
interface Reducer {
    /** The array starts with the run's values, and is not to be changed. */
    void add(int step, double[] values);

    /** Leaves the figures in the result. */
    default void finish() {}
}
