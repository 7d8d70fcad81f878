/** The statistics that the header keeps for each dynamic item. */
package io.dfs4j.dfs.internal.statistics;
