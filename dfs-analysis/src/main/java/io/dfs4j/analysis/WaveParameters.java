package io.dfs4j.analysis;

import io.dfs4j.analysis.internal.waves.WaveValues;
import io.dfs4j.dfs.data.Dataset;

/**
 * Integrates wave spectra. It is immutable.
 *
 * <pre>{@code
 * WaveParameters.defaults().apply(spectra).write("waves.dfsu");
 * }</pre>
 *
 * <p>Each density of energy or of action gives {@code Hm0}, {@code Tp}, {@code Tm02} and {@code Mean direction}, as far
 * as the spectrum has the axes for them. With several densities the names go on, as in {@code Hm0: Point 1}. Tp is the
 * period of the bin with the greatest density. The direction is in degrees, and counts as the spectrum's own do: MIKE
 * gives where waves come from. A spectrum with a gap gives gaps, and one with no energy has no period or direction.
 */
public final class WaveParameters {
    private final boolean tail;

    private WaveParameters(boolean tail) {
        this.tail = tail;
    }

    /** {@return the parameters of the bins that a spectrum has} */
    public static WaveParameters defaults() {
        return new WaveParameters(false);
    }

    /** {@return these parameters with a tail, which falls as the fifth power of the frequency from the last bin's edge on} */
    public WaveParameters tail() {
        return new WaveParameters(true);
    }

    /**
     * {@return the parameters at each place of the spectra: a series, or values on a line or mesh}
     *
     * @throws IllegalArgumentException if it is no spectrum, or no item has the unit of a density
     */
    public Dataset apply(Dataset spectra) {
        return WaveValues.of(spectra, tail);
    }
}
