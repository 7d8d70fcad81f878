package io.dfs4j.projections;

/** A rectangle in projected coordinates, from its least to its greatest ones. */
public record ProjArea(double x0, double y0, double x1, double y1) {}
