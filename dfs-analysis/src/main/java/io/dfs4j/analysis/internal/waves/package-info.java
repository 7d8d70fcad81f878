/** The moments of wave spectra. */
@NullMarked
package io.dfs4j.analysis.internal.waves;

import org.jspecify.annotations.NullMarked;
