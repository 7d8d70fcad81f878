/** The one rule for where the cells of a grid lie. {@code dfs-projections} uses it too. */
package io.dfs4j.dfs.internal.place;
