/** Types, units and value types as people write them, and the wording of notes and refusals. */
@NullMarked
package io.dfs4j.dfs.internal.naming;

import org.jspecify.annotations.NullMarked;
