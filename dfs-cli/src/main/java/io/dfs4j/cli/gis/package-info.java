/** Grids and meshes as flat layers of values, and their export for a GIS. */
@NullMarked
package io.dfs4j.cli.gis;

import org.jspecify.annotations.NullMarked;
