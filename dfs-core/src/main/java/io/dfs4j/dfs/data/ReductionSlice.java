package io.dfs4j.dfs.data;

/** Some values of one item on their way through the steps of a period. For one thread. */
interface ReductionSlice {
    /** Reads a step if it counts. It is also offered the steps just before and after the period. */
    void add(int step);

    /** Ends a pass through the steps. Tells whether the figures are in the results, or else need another pass. */
    boolean finish();
}
