/** What the GIS formats share: the files beside a file, projections, and numbers as text. */
@NullMarked
package io.dfs4j.formats.internal.gis;

import org.jspecify.annotations.NullMarked;
