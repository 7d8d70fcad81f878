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
            double known = result[first + i];
            if (Double.isNaN(known)) {
                result[first + i] = value;
            } else if (!Double.isNaN(value)) {
                result[first + i] = sign > 0 ? Math.max(known, value) : Math.min(known, value);
            }
        }
    }
}
