package io.dfs4j.dfs.model;

/** Whether a file says where on earth it lies. */
public enum ProjectionType {
    /** The file has no projection, as many old files and time series. */
    UNDEFINED,
    /** The file has a projection string, which may be the local {@code NON-UTM}. */
    PROJECTION
}
