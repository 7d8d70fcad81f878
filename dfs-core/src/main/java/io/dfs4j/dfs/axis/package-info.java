/**
 * Spatial and temporal axes. The interfaces are sealed and each kind stands alone, so {@code instanceof} tells them
 * apart exactly.
 */
package io.dfs4j.dfs.axis;
