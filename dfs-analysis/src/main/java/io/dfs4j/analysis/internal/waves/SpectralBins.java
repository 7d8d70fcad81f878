package io.dfs4j.analysis.internal.waves;

import java.util.Arrays;

/** The widths of a spectrum's bins. */
final class SpectralBins {
    private static final double SAME = 1e-3;

    private SpectralBins() {}

    /**
     * In hertz. A bin reaches halfway to its neighbours, and the axis goes on at its ends as it began: by a factor or by
     * a step. These widths give the spectra that MIKE 21 SW itself has integrated over frequency.
     */
    static double[] ofFrequencies(double[] centres) {
        int last = centres.length - 1;
        boolean byFactor = last > 1
                && centres[0] > 0
                && Math.abs(centres[last] / centres[last - 1] - centres[1] / centres[0])
                        < SAME * (centres[1] / centres[0] - 1);
        double before = byFactor ? centres[0] * centres[0] / centres[1] : 2 * centres[0] - centres[1];
        double after =
                byFactor ? centres[last] * centres[last] / centres[last - 1] : 2 * centres[last] - centres[last - 1];
        double[] widths = new double[centres.length];
        Arrays.setAll(
                widths, i -> Math.abs((i == last ? after : centres[i + 1]) - (i == 0 ? before : centres[i - 1])) / 2);
        return widths;
    }

    /** In radians, for directions in degrees. If the last is the first again, the two share one bin. */
    static double[] ofDirections(double[] centres) {
        int last = centres.length - 1;
        double[] widths = new double[centres.length];
        Arrays.setAll(widths, i -> (step(centres, Math.max(1, i)) + step(centres, Math.min(last, i + 1))) / 2);
        if (Math.abs(Math.IEEEremainder(centres[last] - centres[0], 360)) < SAME) {
            widths[0] /= 2;
            widths[last] /= 2;
        }
        return widths;
    }

    private static double step(double[] centres, int to) {
        return Math.toRadians(Math.abs(Math.IEEEremainder(centres[to] - centres[to - 1], 360)));
    }
}
