package io.dfs4j.dfs.model;

/** The file that the generic builder hands over, under the name that it has in .NET. It adds nothing. */
public interface DfsFile extends IDfsFile {}
