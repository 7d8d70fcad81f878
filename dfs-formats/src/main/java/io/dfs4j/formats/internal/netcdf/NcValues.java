package io.dfs4j.formats.internal.netcdf;

import java.io.IOException;

/** The stored numbers of a variable as one row, in which the last dimension runs fastest. Threads can share it. */
@FunctionalInterface
public interface NcValues {
    /** What the file has no room for, as in a chunk that was never written, is NaN. */
    void read(long first, int count, double[] into, int at) throws IOException;

    /** How many values the file's bytes can hold at most. */
    default long capacity() {
        return Long.MAX_VALUE;
    }
}
