/** How res1d and res11 files store a network: the sequence of static items, their text, and the table of items. */
package io.dfs4j.dfs.internal.network;
