package io.dfs4j.dfs.data;

import io.dfs4j.dfs.model.DataValueType;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How much each step counts in a mean over time. */
final class StepWeights {
    /** For a step whose length is unknown or none: it counts only where no other has a value. */
    private static final double NEXT_TO_NOTHING = 1e-30;

    private final Dataset source;
    private final Lazy<Boolean> even;
    private final Lazy<Boolean> ordered;
    private final AtomicBoolean noted = new AtomicBoolean();

    StepWeights(Dataset source) {
        this.source = source;
        Times times = source.times();
        even = new Lazy<>(times::isEven);
        ordered = new Lazy<>(
                () -> IntStream.range(1, times.size()).allMatch(step -> times.value(step) >= times.value(step - 1)));
    }

    Times times() {
        return source.times();
    }

    IntToDoubleFunction of(Item item) {
        if (even.get()) {
            return step -> 1;
        }
        boolean backward = item.valueType() == DataValueType.MEAN_STEP_BACKWARD;
        if ((!backward && item.valueType() != DataValueType.MEAN_STEP_FORWARD) || !ordered.get()) {
            if (noted.compareAndSet(false, true)) {
                Notes.say(
                        source.name(),
                        "the steps are uneven, and each counts the same in the mean of '" + item.name() + "'");
            }
            return step -> 1;
        }
        Times times = times();
        return step -> {
            int end = backward ? step : step + 1;
            return end < 1 || end >= times.size()
                    ? NEXT_TO_NOTHING
                    : Math.max(NEXT_TO_NOTHING, times.value(end) - times.value(end - 1));
        };
    }
}
