/** Types, units and value types as people write them. */
@NullMarked
package io.dfs4j.dfs.internal.naming;

import org.jspecify.annotations.NullMarked;
