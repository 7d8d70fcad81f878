/** TIFF, BigTIFF and their geographic tags. */
@NullMarked
package io.dfs4j.formats.internal.tiff;

import org.jspecify.annotations.NullMarked;
