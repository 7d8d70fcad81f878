package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.model.DataValueType;
import java.util.Arrays;

/** The arithmetic between value types, by way of the total of each step. Rates are per second; NaN is missing. */
final class StepTotals {
    private StepTotals() {}

    static boolean isRate(DataValueType type) {
        return type == DataValueType.MEAN_STEP_BACKWARD || type == DataValueType.MEAN_STEP_FORWARD;
    }

    static double[] convert(double[] seconds, double[] values, DataValueType from, DataValueType to) {
        if (from != to && (from == DataValueType.INSTANTANEOUS || to == DataValueType.INSTANTANEOUS)) {
            throw new IllegalArgumentException("Cannot convert " + from + " to " + to
                    + ": an instantaneous value says nothing of the time between steps");
        }
        if (from == to || values.length == 0) {
            return values;
        }
        // Step i ends at time i. Between two rates nothing is multiplied, so that a step of no length keeps its rate.
        double[] steps = new double[values.length];
        Arrays.setAll(steps, i -> switch (from) {
            case ACCUMULATED -> values[i] - (i == 0 ? 0 : values[i - 1]);
            case MEAN_STEP_FORWARD -> i == 0 ? 0 : values[i - 1];
            default -> values[i];
        });
        if (isRate(from) != isRate(to)) {
            Arrays.setAll(steps, i -> i == 0 ? 0 : rescale(steps[i], seconds, i, isRate(to)));
        }
        if (to == DataValueType.ACCUMULATED) {
            // Many files mark the first step as missing, since no time comes before it.
            steps[0] = Double.isNaN(steps[0]) ? 0 : steps[0];
            for (int i = 1; i < steps.length; i++) {
                steps[i] += steps[i - 1];
            }
        } else if (to == DataValueType.MEAN_STEP_FORWARD) {
            System.arraycopy(steps, 1, steps, 0, steps.length - 1);
            steps[steps.length - 1] = 0;
        }
        return steps;
    }

    private static double rescale(double value, double[] seconds, int step, boolean toRate) {
        double length = seconds[step] - seconds[step - 1];
        if (!(length >= 0) || (toRate && length == 0 && Math.abs(value) > 0)) {
            throw new IllegalArgumentException("Step " + step + " goes from " + seconds[step - 1] + " s to "
                    + seconds[step] + " s, so its total and its rate do not follow from each other");
        }
        return toRate && length > 0 ? value / length : value * length;
    }
}
