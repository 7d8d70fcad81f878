package io.dfs4j.dfs.network;

/**
 * A point of a line or an outline, in the file's projection.
 *
 * @param x the easting
 * @param y the northing
 * @param distance how far along its line the point lies: on a reach, the chainage; NaN on an outline
 */
public record MapPoint(double x, double y, double distance) {}
