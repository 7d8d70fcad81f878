package io.dfs4j.dfs.dfs123;

/** Builds a dfs1 file, on a spatial axis of dimension 1. */
public interface IDfs1Builder extends IDfs123Builder {
    /** {@return the new file in append mode, for the caller to write and close} The builder is then used up. */
    Dfs1File getFile();
}
