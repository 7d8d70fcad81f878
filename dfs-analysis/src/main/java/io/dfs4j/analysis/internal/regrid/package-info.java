/** From one grid or mesh to another. */
@NullMarked
package io.dfs4j.analysis.internal.regrid;

import org.jspecify.annotations.NullMarked;
