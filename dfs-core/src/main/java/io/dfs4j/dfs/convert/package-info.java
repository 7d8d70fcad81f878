/** Converters that change what an open file shows, and the conversion of a series among value types. */
package io.dfs4j.dfs.convert;
