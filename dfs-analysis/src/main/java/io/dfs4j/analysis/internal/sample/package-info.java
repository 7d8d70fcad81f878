/** Points, transects and tracks. */
@NullMarked
package io.dfs4j.analysis.internal.sample;

import org.jspecify.annotations.NullMarked;
