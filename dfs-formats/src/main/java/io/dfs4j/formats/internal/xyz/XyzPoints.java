package io.dfs4j.formats.internal.xyz;

import io.dfs4j.eum.EumUnit;
import java.util.Optional;

/**
 * The points of a file, and what its header says of them.
 *
 * @param values the x, y and z of each point in turn
 * @param degrees whether x and y are longitude and latitude
 */
public record XyzPoints(double[] values, boolean degrees, Optional<EumUnit> zUnit) {}
