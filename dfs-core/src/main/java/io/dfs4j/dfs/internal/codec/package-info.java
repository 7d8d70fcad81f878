/** Bytes to header and back, and the offset of any record. It knows nothing of dfs2 or dfsu. */
package io.dfs4j.dfs.internal.codec;
