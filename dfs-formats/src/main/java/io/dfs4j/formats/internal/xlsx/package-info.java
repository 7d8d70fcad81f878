/** The sheets of a workbook as rows of text. */
@NullMarked
package io.dfs4j.formats.internal.xlsx;

import org.jspecify.annotations.NullMarked;
