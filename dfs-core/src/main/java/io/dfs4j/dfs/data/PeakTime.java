package io.dfs4j.dfs.data;

import java.util.Arrays;

/** The time of the first greatest value. */
record PeakTime(StepSpan span, double[] result, int first, double[] peaks) implements Reducer {
    PeakTime(StepSpan span, double[] result, int first, int count) {
        this(span, result, first, new double[count]);
        Arrays.fill(peaks, Double.NaN);
        Arrays.fill(result, first, first + count, Double.NaN);
    }

    @Override
    public void add(int step, double[] values) {
        double time = span.since(step);
        for (int i = 0; i < peaks.length; i++) {
            if (!(values[i] <= peaks[i]) && !Double.isNaN(values[i])) {
                peaks[i] = values[i];
                result[first + i] = time;
            }
        }
    }
}
