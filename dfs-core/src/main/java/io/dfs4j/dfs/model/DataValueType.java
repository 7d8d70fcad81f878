package io.dfs4j.dfs.model;

/** What a value says about the time around its step. */
public enum DataValueType {
    /** The state at that moment. */
    INSTANTANEOUS,
    /** The total since the start. */
    ACCUMULATED,
    /** The total since the previous step. */
    STEP_ACCUMULATED,
    /** The mean since the previous step. */
    MEAN_STEP_BACKWARD,
    /** The mean until the next step. */
    MEAN_STEP_FORWARD
}
