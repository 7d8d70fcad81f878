package io.dfs4j.projections;

/**
 * A geographic position.
 *
 * @param lon degrees east of Greenwich, whatever the prime meridian of the projection
 * @param lat degrees north of the equator
 */
public record GeoPoint(double lon, double lat) {}
