/** netCDF-4. jhdf reads its structure, and the values are read here. */
@NullMarked
package io.dfs4j.formats.internal.netcdf.hdf;

import org.jspecify.annotations.NullMarked;
