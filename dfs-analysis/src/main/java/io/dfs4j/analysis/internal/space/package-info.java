/** What the verbs in space share: weights, reading at points, and messages. */
@NullMarked
package io.dfs4j.analysis.internal.space;

import org.jspecify.annotations.NullMarked;
