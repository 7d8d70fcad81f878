/** Creating a file, and an open one: cursor, modes, statistics and header updates. */
package io.dfs4j.dfs.internal.file;
