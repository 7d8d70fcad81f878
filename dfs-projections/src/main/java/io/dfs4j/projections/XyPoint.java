package io.dfs4j.projections;

/**
 * A position in a plane. The method that returns it tells which plane, and the unit.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 */
public record XyPoint(double x, double y) {}
