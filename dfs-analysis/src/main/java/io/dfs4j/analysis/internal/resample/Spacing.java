package io.dfs4j.analysis.internal.resample;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumUnit;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A length of step, in seconds or else in months, and the times that it gives a dataset. */
public record Spacing(double seconds, long months) {
    private static final int MOST_MONTHS = 12_000;

    public static Spacing of(Duration step) {
        if (step.isNegative() || step.isZero()) {
            throw new IllegalArgumentException("A step must be longer than 0, but is " + step);
        }
        return new Spacing(TimeRounding.toSeconds(step), 0);
    }

    public static Spacing of(Period step) {
        long months = step.toTotalMonths();
        long days = step.get(ChronoUnit.DAYS);
        if (months < 0 || months > MOST_MONTHS || (months > 0 && days != 0)) {
            throw new IllegalArgumentException(
                    "A step is some days, or else 1 to " + MOST_MONTHS + " months, but got " + step);
        }
        return months == 0 ? of(Duration.ofDays(days)) : new Spacing(0, months);
    }

    /** The new steps. Those of totals and means cover the source, and others lie within it. */
    public Times steps(Dataset source) {
        Times times = source.times();
        IntToDoubleFunction at = times.secondsOn(times);
        boolean cover = source.items().stream().anyMatch(item -> item.valueType() != DataValueType.INSTANTANEOUS);
        if (months > 0) {
            LocalDateTime first = firstDate(times);
            LocalDateTime last = times.date(times.size() - 1);
            List<LocalDateTime> dates = calendar(first, last);
            dates.removeIf(date -> !cover && (date.isBefore(first) || date.isAfter(last)));
            if (dates.isEmpty()) {
                throw new IllegalArgumentException("no such step starts within its " + times);
            }
            return Times.of(dates);
        }
        double first = at.applyAsDouble(0);
        double count = periods(at.applyAsDouble(times.size() - 1) - first);
        return even(times, first, (cover ? Math.ceil(count) : Math.floor(count)) + 1);
    }

    /** The edges of the periods that hold the steps. A backward step on an edge belongs to the period before. */
    public Times edges(Dataset source) {
        Times times = source.times();
        IntToDoubleFunction at = times.secondsOn(times);
        boolean earlier = source.items().stream().anyMatch(StepAmounts::isBackward);
        boolean later = !source.items().stream().allMatch(StepAmounts::isBackward);
        if (months > 0) {
            return Times.of(calendar(
                    firstDate(times).minusNanos(earlier ? 1 : 0),
                    times.date(times.size() - 1).plusNanos(later ? 1 : 0)));
        }
        double midnight = times.origin()
                .map(origin -> TimeRounding.toSeconds(
                        Duration.between(origin, times.date(0).toLocalDate().atStartOfDay())))
                .orElse(0.0);
        double first = periods(at.applyAsDouble(0) - midnight);
        double last = periods(at.applyAsDouble(times.size() - 1) - midnight);
        double start = earlier ? Math.ceil(first) - 1 : Math.floor(first);
        double end = later ? Math.floor(last) + 1 : Math.ceil(last);
        return even(times, midnight + start * seconds, end - start + 1);
    }

    /** How many steps a time holds: a whole number if it means one. */
    private double periods(double span) {
        double whole = Math.rint(span / seconds);
        return TimeRounding.forStep(seconds).isSame(whole * seconds, span) ? whole : span / seconds;
    }

    private Times even(Times source, double first, double count) {
        if (count > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("so short a step gives more steps than a file can hold");
        }
        if (!source.hasDates()) {
            double factor = source.unit().toSecondsFactor();
            return Times.every(null, source.unit(), first / factor, seconds / factor, (int) count);
        }
        LocalDateTime start = source.origin().orElseThrow().plus(TimeRounding.toDuration(first));
        return Times.every(start.withNano(0), EumUnit.SEC, start.getNano() / 1e9, seconds, (int) count);
    }

    private static LocalDateTime firstDate(Times times) {
        if (!times.hasDates()) {
            throw new IllegalArgumentException("it has no dates, and so no months or years");
        }
        return times.date(0);
    }

    /** The starts of periods, from the last at or before a date to the first at or after another. */
    private List<LocalDateTime> calendar(LocalDateTime first, LocalDateTime last) {
        LocalDateTime date =
                LocalDateTime.of(first.getYear(), 1, 1, 0, 0).plusMonths((first.getMonthValue() - 1) / months * months);
        List<LocalDateTime> dates = new ArrayList<>(List.of(date));
        while (date.isBefore(last)) {
            date = date.plusMonths(months);
            dates.add(date);
        }
        return dates;
    }
}
