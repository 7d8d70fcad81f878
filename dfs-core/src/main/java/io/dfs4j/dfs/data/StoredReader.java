package io.dfs4j.dfs.data;

/** A source that can hand over the records of a DFS file untouched, so that a copy keeps every bit. */
interface StoredReader extends ValueReader {
    /** Reads into an array of the item's own type, with the file's delete values. */
    void readStored(int item, int step, Object into);

    /** False if the values are no longer the file's. */
    boolean isStored();
}
