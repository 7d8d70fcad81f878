/** Figures of areas. */
@NullMarked
package io.dfs4j.analysis.internal.area;

import org.jspecify.annotations.NullMarked;
