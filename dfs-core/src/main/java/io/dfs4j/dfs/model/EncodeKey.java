package io.dfs4j.dfs.model;

/**
 * Which cells a compressed file stores: stored value {@code i} belongs to the cell {@code (xKey[i], yKey[i],
 * zKey[i])}, counted from 0.
 *
 * @param xKey the column of each stored value
 * @param yKey the row of each stored value
 * @param zKey the layer of each stored value
 */
public record EncodeKey(int[] xKey, int[] yKey, int[] zKey) {}
