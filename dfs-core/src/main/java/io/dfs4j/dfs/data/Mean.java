package io.dfs4j.dfs.data;

import java.util.function.IntToDoubleFunction;

/** The weighted mean of numbers. */
record Mean(IntToDoubleFunction weights, double[] sums, int first, double[] weightSums) implements Reducer {
    @Override
    public void add(int step, double[] values) {
        double weight = weights.applyAsDouble(step);
        for (int i = 0; i < weightSums.length; i++) {
            if (!Double.isNaN(values[i])) {
                sums[first + i] += weight * values[i];
                weightSums[i] += weight;
            }
        }
    }

    @Override
    public void finish() {
        for (int i = 0; i < weightSums.length; i++) {
            sums[first + i] /= weightSums[i];
        }
    }
}
