package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.math.DirectionSums;
import java.util.function.IntToDoubleFunction;

/** The weighted mean of directions. */
final class MeanDirection implements Reducer {
    private final IntToDoubleFunction weights;
    private final double[] result;
    private final int first;
    private final DirectionSums sums;

    MeanDirection(IntToDoubleFunction weights, double turn, double[] result, int first, int count) {
        this.weights = weights;
        this.result = result;
        this.first = first;
        sums = new DirectionSums(turn, count);
    }

    @Override
    public void add(int step, double[] values) {
        double weight = weights.applyAsDouble(step);
        for (int i = 0; i < sums.size(); i++) {
            sums.add(i, values[i], weight);
        }
    }

    @Override
    public void finish() {
        for (int i = 0; i < sums.size(); i++) {
            result[first + i] = sums.mean(i);
        }
    }
}
