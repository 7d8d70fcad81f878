/** What {@code dfs-core} asks of an optional module. */
package io.dfs4j.dfs.spi;
