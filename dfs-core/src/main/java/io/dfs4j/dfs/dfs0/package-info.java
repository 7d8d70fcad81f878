/** Time series: files whose items have a single value at each step. */
package io.dfs4j.dfs.dfs0;
