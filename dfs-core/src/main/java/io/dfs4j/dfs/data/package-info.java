/**
 * What a file means: items by name, on one geometry, at dates, with NaN for what is missing. Start at {@link
 * io.dfs4j.dfs.data.Dataset}.
 */
package io.dfs4j.dfs.data;
