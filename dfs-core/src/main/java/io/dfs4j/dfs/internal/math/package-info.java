/** Arithmetic that the model and {@code dfs-analysis} share. */
package io.dfs4j.dfs.internal.math;
