/** The way from this module to {@code dfs-projections}. */
@NullMarked
package io.dfs4j.dfs.internal.projection;

import org.jspecify.annotations.NullMarked;
