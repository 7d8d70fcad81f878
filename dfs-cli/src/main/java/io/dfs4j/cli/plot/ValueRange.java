package io.dfs4j.cli.plot;

import java.util.DoubleSummaryStatistics;

/** The values at the two ends of an axis or a colour bar. */
record ValueRange(double min, double max) {
    /** The range of some values, widened if they are as good as equal, and from 0 to 1 if there are none. */
    static ValueRange of(DoubleSummaryStatistics values) {
        if (values.getCount() == 0) {
            return new ValueRange(0, 1);
        }
        double min = values.getMin();
        double max = values.getMax();
        double margin = max - min > Math.abs(max) * 1e-12 ? 0 : max == 0 ? 1 : Math.abs(max) / 10;
        return new ValueRange(min - margin, max + margin);
    }

    double span() {
        return max - min;
    }
}
