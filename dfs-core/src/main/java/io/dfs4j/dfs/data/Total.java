package io.dfs4j.dfs.data;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The weighted sum of numbers. */
record Total(IntToDoubleFunction weights, double[] result, int first, int count) implements Reducer {
    Total {
        Arrays.fill(result, first, first + count, Double.NaN);
    }

    /** The time above a threshold: the total of 1 for above and 0 for not, weighted by how long each holds. */
    static Reducer above(double threshold, StepSpan span, double[] result, int first, int count) {
        Total total = new Total(span::length, result, first, count);
        // The float that is stored for 0.1 is greater than 0.1, but is not meant to be.
        boolean floats = span.item().dataType() == DfsSimpleType.FLOAT;
        double limit = floats ? Math.max(threshold, (float) threshold) : threshold;
        double[] flags = new double[count];
        return new Reducer() {
            @Override
            public void add(int step, double[] values) {
                if (span.holds(step) || span.length(step) > 0) {
                    for (int i = 0; i < count; i++) {
                        flags[i] = values[i] > limit ? 1 : Double.isNaN(values[i]) ? Double.NaN : 0;
                    }
                    total.add(step, flags);
                }
            }

            @Override
            public boolean takesNeighbours() {
                return true;
            }
        };
    }

    @Override
    public void add(int step, double[] values) {
        double weight = weights.applyAsDouble(step);
        for (int i = 0; i < count; i++) {
            if (!Double.isNaN(values[i])) {
                double sum = result[first + i];
                result[first + i] = (Double.isNaN(sum) ? 0 : sum) + weight * values[i];
            }
        }
    }
}
