package io.dfs4j.projections;

/**
 * A projected position: in metres whatever unit the projection names, or in degrees if it is geographic.
 *
 * @param east the first coordinate, which is the easting unless the projection orders its axes otherwise
 * @param north the second coordinate
 */
public record ProjPoint(double east, double north) {}
