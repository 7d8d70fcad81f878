package io.dfs4j.dfs.ops;

/**
 * A place to extract series at.
 *
 * @param name how the names of the new items end
 * @param valueIndex the index into an item's data, from 0: an element of a dfsu, or {@code j + k * xCount} in a dfs2
 */
public record Location(String name, int valueIndex) {}
