/**
 * The entry points: {@link io.dfs4j.dfs.DfsFileFactory} opens files, {@link io.dfs4j.dfs.DfsBuilder} creates them, and
 * {@link io.dfs4j.dfs.DfsFactory} makes the axes and projections that a builder needs.
 */
package io.dfs4j.dfs;
