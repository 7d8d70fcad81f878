/** The water columns of layered datasets. */
@NullMarked
package io.dfs4j.analysis.internal.depth;

import org.jspecify.annotations.NullMarked;
