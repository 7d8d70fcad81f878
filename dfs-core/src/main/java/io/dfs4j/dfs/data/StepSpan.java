package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.time.OrderedTimes;
import io.dfs4j.dfs.model.DataValueType;

/**
 * The steps of an item within a period, and how much of each lies there. A mean or total of a step belongs to every
 * period that the step overlaps, and any other value to the period that starts at or before its time.
 */
final class StepSpan {
    /** For a step whose length is unknown or none: it counts only where no other has a value. */
    private static final double NEXT_TO_NOTHING = 1e-30;

    private final StepWeights steps;
    private final Item item;
    private final double from;
    private final double to;
    private final boolean backward;
    private final boolean forward;
    /** The steps that the period holds, without the end. */
    final int start;

    final int end;

    /** The period is as {@link StepWeights#at} counts, and infinite for all steps. */
    StepSpan(StepWeights steps, Item item, double from, double to) {
        this.steps = steps;
        this.item = item;
        this.from = from;
        this.to = to;
        forward = item.valueType() == DataValueType.MEAN_STEP_FORWARD;
        backward = item.valueType() == DataValueType.MEAN_STEP_BACKWARD
                || item.valueType() == DataValueType.STEP_ACCUMULATED;
        OrderedTimes times = steps.inOrder();
        start = isWhole()
                ? 0
                : forward || backward ? times.firstReaching(from, backward) : times.countBefore(from, false);
        end = isWhole()
                ? steps.size()
                : forward || backward ? times.endReaching(to, backward) : times.countBefore(to, false);
    }

    Item item() {
        return item;
    }

    private boolean isWhole() {
        return Double.isInfinite(from);
    }

    boolean holds(int step) {
        return step >= start && step < end;
    }

    /** The seconds from the start of the period. */
    double since(int step) {
        return steps.at(step) - (isWhole() ? steps.at(0) : from);
    }

    /** How long a step's value holds within the period. */
    double length(int step) {
        double at = steps.at(step);
        double before = steps.at(Math.max(0, step - 1));
        double after = steps.at(Math.min(steps.size() - 1, step + 1));
        if (!backward && !forward) {
            return overlap((before + at) / 2, (at + after) / 2);
        }
        if (step == (backward ? 0 : steps.size() - 1)) {
            // The file does not say how long this step is, unless all are alike.
            double length = steps.isEven() && holds(step) ? after - before : 0;
            return backward ? overlap(at - length, at) : overlap(at, at + length);
        }
        return backward ? overlap(before, at) : overlap(at, after);
    }

    private double overlap(double first, double last) {
        return Math.max(0, Math.min(last, to) - Math.max(first, from));
    }

    /** How much a step counts in a mean. */
    double weight(int step) {
        return weighsAllAlike() ? 1 : Math.max(NEXT_TO_NOTHING, length(step));
    }

    boolean weighsAllAlike() {
        return !StepWeights.isStepMean(item) || (isWhole() && steps.isEven()) || !steps.isOrdered();
    }

    /** How much of a step counts in a sum. */
    double share(int step) {
        int other = backward ? step - 1 : forward ? step + 1 : step;
        if (isWhole() || other < 0 || other >= steps.size()) {
            return 1;
        }
        double whole = Math.abs(steps.at(step) - steps.at(other));
        return whole == 0 ? 1 : length(step) / whole;
    }
}
