package io.dfs4j.projections;

/**
 * A converted position with its height.
 *
 * @param x easting in metres, or longitude in degrees
 * @param y northing in metres, or latitude in degrees
 * @param h metres above the ellipsoid
 */
public record XyhPoint(double x, double y, double h) {}
