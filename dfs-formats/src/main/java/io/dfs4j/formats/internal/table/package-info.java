/** Time series as CSV: written exactly, and read as people and spreadsheets save them. */
@NullMarked
package io.dfs4j.formats.internal.table;

import org.jspecify.annotations.NullMarked;
