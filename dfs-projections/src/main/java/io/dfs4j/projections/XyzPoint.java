package io.dfs4j.projections;

/**
 * A position in metres from the centre of the ellipsoid.
 *
 * @param x towards the equator at the meridian of Greenwich
 * @param y towards the equator at 90 degrees east
 * @param z towards the north pole
 */
public record XyzPoint(double x, double y, double z) {}
