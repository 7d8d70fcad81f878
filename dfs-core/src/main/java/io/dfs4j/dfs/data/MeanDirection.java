package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.math.DirectionSums;

/** The weighted mean of directions, or their deviation, in which all steps count the same. */
record MeanDirection(StepSpan span, boolean deviation, double[] result, int first, DirectionSums sums)
        implements Reducer {
    MeanDirection(StepSpan span, boolean deviation, double[] result, int first, int count) {
        this(span, deviation, result, first, new DirectionSums(span.item().fullTurn(), count));
    }

    @Override
    public void add(int step, double[] values) {
        double weight = deviation ? 1 : span.weight(step);
        for (int i = 0; i < sums.size(); i++) {
            sums.add(i, values[i], weight);
        }
    }

    @Override
    public void finish() {
        for (int i = 0; i < sums.size(); i++) {
            result[first + i] = deviation ? sums.deviation(i) : sums.mean(i);
        }
    }
}
