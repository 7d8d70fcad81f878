/** What netCDF-3 and netCDF-4 have in common: dimensions, variables and attributes. */
@NullMarked
package io.dfs4j.formats.internal.netcdf;

import org.jspecify.annotations.NullMarked;
