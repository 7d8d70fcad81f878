package io.dfs4j.dfs.data;

import java.util.Arrays;

/** The least or the greatest value. */
record Extreme(double sign, double[] result, int first, int count) implements Reducer {
    Extreme {
        Arrays.fill(result, first, first + count, Double.NaN);
    }

    @Override
    public void add(int step, double[] values) {
        for (int i = 0; i < count; i++) {
            double value = values[i];
            if (!(sign * value <= sign * result[first + i]) && !Double.isNaN(value)) {
                result[first + i] = value;
            }
        }
    }
}
