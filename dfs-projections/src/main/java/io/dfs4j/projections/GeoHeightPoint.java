package io.dfs4j.projections;

/**
 * A geographic position with a height.
 *
 * @param lon degrees east of Greenwich
 * @param lat degrees north of the equator
 * @param height metres above the ellipsoid
 */
public record GeoHeightPoint(double lon, double lat, double height) {}
