package io.dfs4j.dfs.data;

/**
 * A part of a geometry.
 *
 * @param indices for each value of the part its index in the whole, or {@link Geometry#OUTSIDE} for a gap
 * @param nodes the same for the nodes of a mesh, and else empty
 */
record Subset(Geometry geometry, int[] indices, int[] nodes) {
    Subset(Geometry geometry, int[] indices) {
        this(geometry, indices, new int[0]);
    }

    static IllegalArgumentException empty() {
        return new IllegalArgumentException("no cell or element has its centre in the area");
    }
}
