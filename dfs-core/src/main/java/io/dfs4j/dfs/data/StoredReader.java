package io.dfs4j.dfs.data;

/** A source that can hand over the records of a DFS file untouched, so that a copy keeps every bit. */
interface StoredReader extends ValueReader {
    /** Reads into an array of the item's own type, with the file's delete values. */
    void readStored(int item, int step, Object into);

    /** The same for some values, which go to the start of the array. Only if it {@link #readsParts}. */
    default void readStoredPart(int item, int step, int first, int count, Object into) {
        throw new UnsupportedOperationException("This source reads whole steps only");
    }

    /** False if the values are no longer the file's. */
    boolean isStored();
}
