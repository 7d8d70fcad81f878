/** Rasters as grids of a dataset, and the ESRI ASCII format. */
@NullMarked
package io.dfs4j.formats.internal.raster;

import org.jspecify.annotations.NullMarked;
