package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.internal.time.OrderedTimes;
import io.dfs4j.dfs.model.DataValueType;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;

/** What a time axis says about how much each step counts. */
final class StepWeights {
    private final Dataset source;
    private final Times times;
    private final Lazy<Boolean> even;
    private final Lazy<Boolean> ordered;
    private final Lazy<Boolean> time;
    private final AtomicBoolean noted = new AtomicBoolean();

    StepWeights(Dataset source) {
        this.source = source;
        Times axis = source.times();
        times = axis;
        even = new Lazy<>(axis::isEven);
        ordered = new Lazy<>(
                () -> IntStream.range(1, axis.size()).allMatch(step -> axis.value(step) >= axis.value(step - 1)));
        time = new Lazy<>(() -> !Double.isNaN(axis.seconds(0)));
    }

    static boolean isStepMean(Item item) {
        return item.valueType() == DataValueType.MEAN_STEP_BACKWARD
                || item.valueType() == DataValueType.MEAN_STEP_FORWARD;
    }

    int size() {
        return times.size();
    }

    boolean isEven() {
        return even.get();
    }

    boolean isOrdered() {
        return ordered.get();
    }

    boolean isTime() {
        return time.get();
    }

    /** In seconds, if the axis is one of time. */
    double at(int step) {
        return isTime() ? times.seconds(step) : times.value(step);
    }

    OrderedTimes inOrder() {
        return new OrderedTimes(size(), this::at);
    }

    /** Says once that a statistic takes no heed of uneven steps. */
    void noteIfUneven(Item item, Statistic statistic) {
        String what = switch (statistic.kind) {
            case MEAN -> isStepMean(item) && isOrdered() ? "" : "mean";
            case SUM -> item.valueType() == DataValueType.STEP_ACCUMULATED ? "" : "sum";
            case STD -> "standard deviation";
            case PERCENTILE -> "percentiles";
            default -> "";
        };
        if (!what.isEmpty() && !isEven() && noted.compareAndSet(false, true)) {
            Notes.say(
                    source.name(),
                    "the steps are uneven, and each counts the same in the " + what + " of '" + item.name() + "'");
        }
    }
}
