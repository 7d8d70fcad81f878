/** Summaries of files, as text and as JSON. */
@NullMarked
package io.dfs4j.cli.info;

import org.jspecify.annotations.NullMarked;
