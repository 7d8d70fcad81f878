/** Makes time series of rows of text, as people, loggers and spreadsheets save them. */
@NullMarked
package io.dfs4j.formats.internal.table;

import org.jspecify.annotations.NullMarked;
