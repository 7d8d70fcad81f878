/** What the header of a dfsu says of its mesh. Not API. */
package io.dfs4j.dfs.internal.mesh;
