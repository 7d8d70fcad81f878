/** Gives a netCDF file its meaning, by the CF and UGRID conventions. */
@NullMarked
package io.dfs4j.formats.internal.netcdf.source;

import org.jspecify.annotations.NullMarked;
