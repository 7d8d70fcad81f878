package io.dfs4j.spark;

/** The values of some items at some indices, one step at a time. Steps are loaded in rising order. */
interface StepValues {
    /** Reads a step. All steps from it to before {@code runEnd} will be wanted. */
    void load(int step, int runEnd);

    /** The values of the loaded step at the wanted indices, in an array of the item's type. Items count from 0. */
    Object get(int item);

    /** The relative time of the loaded step. */
    double time(int step);
}
