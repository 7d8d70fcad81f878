/** The bytes of a file at a path, in a channel or in a stream, and the buffers before them. */
package io.dfs4j.dfs.internal.storage;
