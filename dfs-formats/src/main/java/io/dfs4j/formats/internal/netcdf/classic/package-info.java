/** The bytes of netCDF-3: CDF-1, CDF-2 and CDF-5. */
@NullMarked
package io.dfs4j.formats.internal.netcdf.classic;

import org.jspecify.annotations.NullMarked;
