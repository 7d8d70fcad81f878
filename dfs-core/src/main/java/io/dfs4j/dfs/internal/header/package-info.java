/** The header and the static items of a new or an open file, and saving their edits. */
package io.dfs4j.dfs.internal.header;
