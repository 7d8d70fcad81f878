/** The one rule by which stored times become round times. Not API. */
package io.dfs4j.dfs.internal.time;
