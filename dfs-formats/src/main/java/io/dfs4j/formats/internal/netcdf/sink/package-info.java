/** Lays out a dataset by the CF and UGRID conventions. */
@NullMarked
package io.dfs4j.formats.internal.netcdf.sink;

import org.jspecify.annotations.NullMarked;
