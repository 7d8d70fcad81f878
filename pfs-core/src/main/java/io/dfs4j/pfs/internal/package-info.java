/** Replacing a file safely, for PFS and DFS files alike. It is exported to dfs-core alone, and is not API. */
package io.dfs4j.pfs.internal;
