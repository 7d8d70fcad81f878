/** Open formats as sources and sinks of data, each with its options. */
@NullMarked
package io.dfs4j.formats;

import org.jspecify.annotations.NullMarked;
