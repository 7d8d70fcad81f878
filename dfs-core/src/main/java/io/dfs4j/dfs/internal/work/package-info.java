/** Sharing a whole-file job between threads. Not API. */
@NullMarked
package io.dfs4j.dfs.internal.work;

import org.jspecify.annotations.NullMarked;
