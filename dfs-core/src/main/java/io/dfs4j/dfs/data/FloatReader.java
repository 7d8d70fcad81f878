package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.math.FloatChunk;

/** A source that can make the floats of a record without going through doubles, with the same bits. */
interface FloatReader {
    /**
     * Puts some values into a chunk, with a mark for the gaps. False if it cannot, or has met a value that needs care:
     * the caller then reads them as doubles.
     */
    boolean readFloats(int item, int step, int first, int count, float mark, FloatChunk into);
}
