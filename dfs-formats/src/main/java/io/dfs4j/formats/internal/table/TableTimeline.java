package io.dfs4j.formats.internal.table;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.eum.EumUnit;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The temporal axis of a table, which is equidistant only if the times rise in equal steps.
 *
 * @param times gives the time of a step on that axis
 */
record TableTimeline(IDfsTemporalAxis axis, IntToDoubleFunction times) {
    private static final DfsFactory FACTORY = new DfsFactory();

    /** Dates, as seconds after the whole second of the first. */
    static TableTimeline ofDates(StepOrder order) {
        LocalDateTime first = order.steps() == 0
                ? LocalDate.EPOCH.atStartOfDay()
                : order.time(0).date();
        LocalDateTime start = first.withNano(0);
        Duration step = order.steps() < 2
                ? Duration.ZERO
                : Duration.between(first, order.time(1).date());
        boolean even = seconds(step) > 0
                && IntStream.range(2, order.steps())
                        .allMatch(i -> Duration.between(
                                        order.time(i - 1).date(), order.time(i).date())
                                .equals(step));
        return new TableTimeline(
                even
                        ? FACTORY.createTemporalEqCalendarAxis(EumUnit.SEC, start, first.getNano() / 1e9, seconds(step))
                        : FACTORY.createTemporalNonEqCalendarAxis(EumUnit.SEC, start),
                i -> seconds(Duration.between(start, order.time(i).date())));
    }

    private static double seconds(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }

    /** Numbers in any unit. */
    static TableTimeline ofNumbers(StepOrder order, EumUnit unit) {
        IntToDoubleFunction times = i -> order.time(i).whole();
        double first = order.steps() == 0 ? 0 : times.applyAsDouble(0);
        // In decimal, so that 0.3 - 0.2 is 0.1.
        double step = order.steps() < 2
                ? 0
                : BigDecimal.valueOf(times.applyAsDouble(1))
                        .subtract(BigDecimal.valueOf(first))
                        .doubleValue();
        boolean even = step > 0
                && Double.isFinite(step)
                && IntStream.range(2, order.steps()).allMatch(i -> {
                    double time = times.applyAsDouble(i);
                    return Math.abs(first + i * step - time) <= 4 * Math.ulp(Math.max(Math.abs(time), Math.abs(first)));
                });
        return new TableTimeline(
                even ? FACTORY.createTemporalEqTimeAxis(unit, first, step) : FACTORY.createTemporalNonEqTimeAxis(unit),
                times);
    }
}
