/**
 * Verbs that make one {@link io.dfs4j.dfs.data.Dataset} of another. They read nothing until their result is read, so a
 * chain of them streams and writes no file of its own.
 */
@NullMarked
package io.dfs4j.analysis;

import org.jspecify.annotations.NullMarked;
