/** What the model and the operations share to write one DFS file after the pattern of another. */
package io.dfs4j.dfs.internal.rewrite;
