/** Separated text: split into rows, and written exactly. */
@NullMarked
package io.dfs4j.formats.internal.csv;

import org.jspecify.annotations.NullMarked;
