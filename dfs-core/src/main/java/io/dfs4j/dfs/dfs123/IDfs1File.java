package io.dfs4j.dfs.dfs123;

/** An open line series. Index {@code j} of a record is point {@code j} of the line, from 0. */
public interface IDfs1File extends IDfs123File {}
