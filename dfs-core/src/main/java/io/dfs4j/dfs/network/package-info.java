/**
 * River and sewer networks, as MIKE 1D (res1d) and MIKE 11 (res11) results store them. Start at {@link
 * io.dfs4j.dfs.network.Network}. Everything here is immutable, indices count from 0, a number that the file does not
 * give is NaN, and a text that it does not give is empty.
 */
package io.dfs4j.dfs.network;
