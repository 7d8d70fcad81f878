/** Features of shapefiles and GeoJSON. */
@NullMarked
package io.dfs4j.formats.internal.vector;

import org.jspecify.annotations.NullMarked;
