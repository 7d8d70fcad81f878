/** Where the time steps lie, and reading and writing their values as they are stored. */
package io.dfs4j.dfs.internal.records;
