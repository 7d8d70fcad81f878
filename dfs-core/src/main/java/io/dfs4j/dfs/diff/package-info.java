/** Compares two DFS files as they are stored, as a regression test of a model does. */
package io.dfs4j.dfs.diff;
