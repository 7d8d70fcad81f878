/** Formulas: parsed into terms that know their units, and evaluated a chunk of values at a time. */
@NullMarked
package io.dfs4j.analysis.internal.calc;

import org.jspecify.annotations.NullMarked;
