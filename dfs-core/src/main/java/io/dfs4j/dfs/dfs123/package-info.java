/** Files whose items share one line, grid or block: dfs1, dfs2 and dfs3, and their builders. */
package io.dfs4j.dfs.dfs123;
