/** Rearranges primitive arrays of any type. */
package io.dfs4j.dfs.internal.array;
