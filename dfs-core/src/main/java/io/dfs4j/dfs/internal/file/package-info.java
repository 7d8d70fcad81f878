/** Creating a file, and an open one: its parts put together, its modes and its cursor. */
package io.dfs4j.dfs.internal.file;
