package io.dfs4j.dfs.dfs123;

/** Builds a dfs2 file, on a spatial axis of dimension 2. */
public interface IDfs2Builder extends IDfs123Builder {
    /** {@return the new file in append mode, for the caller to write and close} The builder is then used up. */
    Dfs2File getFile();
}
