/** Scattered points, and the surface through them. */
@NullMarked
package io.dfs4j.formats.internal.xyz;

import org.jspecify.annotations.NullMarked;
