package io.dfs4j.dfs.dfsu;

/**
 * Points in the coordinates of a mesh, in arrays of one length that belong to the caller.
 *
 * @param x easting or longitude
 * @param y northing or latitude
 * @param z height, in the unit of the mesh's z
 */
public record MeshCoordinates(double[] x, double[] y, double[] z) {}
