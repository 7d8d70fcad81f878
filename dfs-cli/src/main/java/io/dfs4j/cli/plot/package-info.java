/** Pictures of series, grids and meshes, drawn with no display. */
@NullMarked
package io.dfs4j.cli.plot;

import org.jspecify.annotations.NullMarked;
