/** Operations on whole files. They stream, and their output appears whole or not at all. */
package io.dfs4j.dfs.ops;
