package io.dfs4j.dfs.network;

/**
 * A weir, pump, gate, bridge or the like. Several can share a grid point.
 *
 * @param id empty in the oldest res1d files, unless the structure has a reach to itself
 * @param type as the model calls it, such as {@code Broad Crested Weir}
 * @param reach an index into {@link Network#reaches()}
 * @param gridPoint an index into that reach's grid points
 */
public record Structure(String id, String type, int reach, int gridPoint) {}
