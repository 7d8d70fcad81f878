package io.dfs4j.analysis;

import io.dfs4j.analysis.internal.resample.ResampledValues;
import io.dfs4j.analysis.internal.resample.Spacing;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Statistic;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.internal.naming.Refusals;
import io.dfs4j.dfs.network.ResultKind;
import java.time.Duration;
import java.time.Period;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Puts a dataset on other times. It is immutable.
 *
 * <pre>{@code
 * Resampling.every(Duration.ofMinutes(15)).maxGap(Duration.ofHours(2)).apply(gauge).write("even.dfs0");
 * Resampling.every(Period.ofMonths(1)).statistics(Statistic.MAX).apply(gauge).write("monthly.dfs0");
 * }</pre>
 *
 * <p>Instantaneous values and totals since the start are interpolated linearly, and directions the short way round.
 * A code is that of the nearer step.
 * Totals and means of steps are shared out among the new steps, and keep their volume. A new value that needs a gap is
 * a gap, and so is one outside the source's times. The heights of a layered mesh are interpolated too.
 */
public final class Resampling {
    private final Function<Dataset, Times> times;
    private final @Nullable Spacing spacing;
    private final @Nullable Duration maxGap;
    private final List<Statistic> statistics;

    private Resampling(
            Function<Dataset, Times> times,
            @Nullable Spacing spacing,
            @Nullable Duration maxGap,
            List<Statistic> statistics) {
        this.times = times;
        this.spacing = spacing;
        this.maxGap = maxGap;
        this.statistics = statistics;
    }

    /**
     * {@return equal steps from the source's first time on} They end at or before its last time, unless an item is a
     * total or a mean: then they end at or after it, so that no volume is lost.
     */
    public static Resampling every(Duration step) {
        return every(Spacing.of(step));
    }

    /** {@return steps of whole days, or else of whole months and years, which start where the calendar's do} */
    public static Resampling every(Period step) {
        return every(Spacing.of(step));
    }

    private static Resampling every(Spacing spacing) {
        return new Resampling(spacing::steps, spacing, null, List.of());
    }

    /** {@return these times, such as those of another dataset} With a dataset's own, {@link #maxGap} only fills gaps. */
    public static Resampling like(Times times) {
        return new Resampling(source -> times, null, null, List.of());
    }

    /**
     * {@return this resampling, which interpolates between known values that are at most so far apart, and no others}
     * Without it no gap is filled, and neighbouring steps are joined however far apart. Totals and means of steps are
     * never filled.
     */
    public Resampling maxGap(Duration longest) {
        if (longest.isNegative()) {
            throw new IllegalArgumentException("The longest gap cannot be negative, but is " + longest);
        }
        return new Resampling(times, spacing, longest, statistics);
    }

    /**
     * {@return figures for each period instead of values, as {@link Dataset#overPeriods} gives them} Periods are counted
     * from the midnight before the first time, and months from January.
     */
    public Resampling statistics(Statistic... figures) {
        if (spacing == null || figures.length == 0) {
            throw new IllegalArgumentException("Statistics need a length of period, and at least one statistic");
        }
        return new Resampling(times, spacing, maxGap, List.of(figures));
    }

    /**
     * {@return a dataset on the new times}
     *
     * @throws IllegalArgumentException if it has no steps, its axis is not one of time, or its times go back
     */
    public Dataset apply(Dataset source) {
        return Refusals.naming(source.name(), () -> {
            if (source.times().size() == 0) {
                throw new IllegalArgumentException("it has no time steps");
            }
            if (source.geometry() instanceof NetworkGeometry network
                    && Set.of(ResultKind.EVENT_STATISTICS, ResultKind.PERIOD_STATISTICS)
                            .contains(network.network().kind())) {
                throw new IllegalArgumentException("it holds long-term statistics, whose steps are events or periods");
            }
            if (spacing == null || statistics.isEmpty()) {
                return ResampledValues.of(source, times.apply(source), maxGap);
            }
            Dataset filled = maxGap == null ? source : ResampledValues.of(source, source.times(), maxGap);
            return filled.overPeriods(spacing.edges(source), statistics.toArray(Statistic[]::new));
        });
    }
}
