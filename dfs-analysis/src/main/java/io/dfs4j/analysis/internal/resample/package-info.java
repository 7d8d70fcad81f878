/** Values at other times than those that a source has. */
@NullMarked
package io.dfs4j.analysis.internal.resample;

import org.jspecify.annotations.NullMarked;
