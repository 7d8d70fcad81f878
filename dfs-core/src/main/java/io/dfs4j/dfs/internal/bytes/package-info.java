/** Primitive arrays in buffers. */
package io.dfs4j.dfs.internal.bytes;
