package io.dfs4j.analysis.internal.waves;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.SpectrumGeometry;
import io.dfs4j.eum.EumUnit;
import java.util.Arrays;
import java.util.Set;

/** Integrates the spectra of one item. Threads can share it. */
final class SpectralMoments {
    /** What {@link #at} gives, in this order. */
    enum Parameter {
        HM0,
        TP,
        TM02,
        DIRECTION
    }

    private static final Set<EumUnit> WITHOUT_ANGLE =
            Set.of(EumUnit.M2_SEC, EumUnit.M2_PER_HERTZ, EumUnit.M2_PER_HERTZ2);
    /** A mean direction needs a mean vector of at least this length. */
    private static final double SHORTEST = 1e-6;

    private final Dataset source;
    private final SpectrumGeometry geometry;
    private final Item item;
    private final boolean tail;
    private final double[] frequencies;
    private final double[] directions;
    private final double[] frequencyWidths;
    private final double[] directionWidths;

    SpectralMoments(Dataset source, SpectrumGeometry geometry, Item item, boolean tail) {
        this.source = source;
        this.geometry = geometry;
        this.item = item;
        frequencies = geometry.frequencies();
        directions = geometry.directions();
        this.tail = tail && frequencies.length > 0;
        frequencyWidths = frequencies.length == 0 ? new double[] {1} : SpectralBins.ofFrequencies(frequencies);
        directionWidths = directions.length == 0 ? new double[] {1} : SpectralBins.ofDirections(directions);
    }

    /** Whether the unit is that of a density over the axes that the spectrum has. */
    static boolean isDensity(Item item, SpectrumGeometry geometry) {
        EumUnit unit = item.unit();
        if (geometry.frequencies().length == 0) {
            return unit.equals(EumUnit.M2_PER_RAD) || unit.equals(EumUnit.M2_PER_DEGREE);
        }
        return (unit.isConvertibleTo(EumUnit.M2_SEC) || isAction(item))
                && WITHOUT_ANGLE.contains(unit) == (geometry.directions().length == 0);
    }

    private static boolean isAction(Item item) {
        return item.unit().isConvertibleTo(EumUnit.M2_SEC2_PER_RAD);
    }

    /** By parameter and place. */
    double[][] at(int step) {
        int places = geometry.places().size();
        double[] whole = source.readsParts() && places > 1 << 10 ? null : source.read(item, step);
        double[] bin = new double[places];
        double[] band = new double[places];
        double[] peak = new double[places];
        double[] energy = new double[places];
        double[] periods = new double[places];
        double[] second = new double[places];
        double[] east = new double[places];
        double[] north = new double[places];
        for (int f = 0; f < frequencyWidths.length; f++) {
            double hertz = frequencies.length == 0 ? 0 : frequencies[f];
            // Action is energy over the angular frequency.
            double factor = item.unit().toSi(1) * (isAction(item) ? 2 * Math.PI * hertz : 1);
            double width = frequencyWidths[f] + tailMoment(f, 0);
            Arrays.fill(band, 0);
            for (int d = 0; d < directionWidths.length; d++) {
                if (whole == null) {
                    source.readPart(item, step, geometry.index(0, f, d), places, bin);
                } else {
                    System.arraycopy(whole, geometry.index(0, f, d), bin, 0, places);
                }
                double weight = factor * directionWidths[d];
                double angle = directions.length == 0 ? 0 : Math.toRadians(directions[d]);
                addTo(band, bin, weight);
                addTo(east, bin, weight * width * Math.sin(angle));
                addTo(north, bin, weight * width * Math.cos(angle));
            }
            addTo(energy, band, width);
            addTo(second, band, hertz * hertz * frequencyWidths[f] + tailMoment(f, 2));
            for (int i = 0; i < places; i++) {
                if (band[i] > peak[i] && hertz > 0) {
                    peak[i] = band[i];
                    periods[i] = 1 / hertz;
                }
            }
        }
        double[][] result = new double[Parameter.values().length][];
        Arrays.setAll(result, parameter -> new double[places]);
        for (int i = 0; i < places; i++) {
            result[Parameter.HM0.ordinal()][i] = 4 * Math.sqrt(energy[i]);
            result[Parameter.TP.ordinal()][i] = energy[i] > 0 && periods[i] > 0 ? periods[i] : Double.NaN;
            result[Parameter.TM02.ordinal()][i] = second[i] > 0 ? Math.sqrt(energy[i] / second[i]) : Double.NaN;
            result[Parameter.DIRECTION.ordinal()][i] = Math.hypot(east[i], north[i]) > SHORTEST * energy[i]
                    ? (Math.toDegrees(Math.atan2(east[i], north[i])) + 360) % 360
                    : Double.NaN;
        }
        return result;
    }

    /** What the tail adds to a moment, for a density of 1 in a bin. */
    private double tailMoment(int bin, int order) {
        if (!tail || bin != frequencies.length - 1) {
            return 0;
        }
        double edge = (frequencies[bin] + frequencies[bin - 1]) / 2 + frequencyWidths[bin];
        return Math.pow(frequencies[bin], 5) * Math.pow(edge, order - 4) / (4 - order);
    }

    private static void addTo(double[] sums, double[] values, double weight) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * values[i];
        }
    }
}
