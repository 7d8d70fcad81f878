package io.dfs4j.dfs.dfs123;

/** Builds a dfs3 file, on a spatial axis of dimension 3. */
public interface IDfs3Builder extends IDfs123Builder {
    /** {@return the new file in append mode, for the caller to write and close} The builder is then used up. */
    Dfs3File getFile();
}
