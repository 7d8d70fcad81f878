package io.dfs4j.dfs.data;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.rewrite.FileClock;
import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When the steps of a {@link Dataset} are. It is immutable, and reads the times of a file only when they are asked for.
 *
 * <pre>{@code
 * Times day = Times.every(LocalDateTime.of(2024, 3, 1, 0, 0), Duration.ofHours(1), 24);
 * }</pre>
 *
 * <p>A time that is stored some microseconds off a round one is that round time, in dates and in every comparison.
 * Times can repeat and go back, as they do in real files.
 */
public final class Times {
    private static final Times NONE = new Times(FileClock.of(null, EumUnit.SEC, 1), 1, 1, step -> 0, 0, false);

    final FileClock clock;
    private final int size;
    /** NaN unless the axis is equidistant. */
    private final double step;

    private final IntToDoubleFunction values;
    private final int firstIndex;
    /** Whether the first step is no longer that of the file. */
    private final boolean moved;

    private Times(FileClock clock, int size, double step, IntToDoubleFunction values, int firstIndex, boolean moved) {
        if (size < 0) {
            throw new IllegalArgumentException("Expected 0 or more steps, but got " + size);
        }
        this.clock = clock;
        this.size = size;
        this.step = step;
        this.values = values;
        this.firstIndex = firstIndex;
        this.moved = moved;
    }

    /** {@return one step with no date, as for a bathymetry} */
    public static Times none() {
        return NONE;
    }

    /** {@return a number of dates at equal distances} */
    public static Times every(LocalDateTime start, Duration step, int count) {
        return every(start.withNano(0), EumUnit.SEC, start.getNano() / 1e9, TimeRounding.toSeconds(step), count);
    }

    /**
     * {@return a number of times at equal distances, in any unit}
     *
     * @param origin the date of time 0, in whole seconds; null if there are no dates
     */
    public static Times every(@Nullable LocalDateTime origin, EumUnit unit, double first, double step, int count) {
        if (!Double.isFinite(first + step)) {
            throw new IllegalArgumentException("Expected finite times, but got " + first + " and a step of " + step);
        }
        return new Times(FileClock.of(origin, unit, step), count, step, index -> first + index * step, 0, false);
    }

    /** {@return these dates, of which there must be at least one} They are stored as equidistant if they are. */
    public static Times of(List<LocalDateTime> dates) {
        if (dates.isEmpty()) {
            throw new IllegalArgumentException("Expected at least one date");
        }
        LocalDateTime origin = dates.get(0).withNano(0);
        double[] seconds = dates.stream()
                .mapToDouble(date -> TimeRounding.toSeconds(Duration.between(origin, date)))
                .toArray();
        Times times = of(origin, EumUnit.SEC, seconds.length, index -> seconds[index]);
        return times.isEven() && times.step() > 0
                ? every(origin, EumUnit.SEC, seconds[0], times.step(), seconds.length)
                : times;
    }

    /**
     * {@return times at any distances, in any unit}
     *
     * @param origin the date of time 0, in whole seconds; null if there are no dates
     * @param values gives the time of each step, whenever that is needed and from any thread
     */
    public static Times of(@Nullable LocalDateTime origin, EumUnit unit, int count, IntToDoubleFunction values) {
        double mean =
                count < 2 ? Double.NaN : (values.applyAsDouble(count - 1) - values.applyAsDouble(0)) / (count - 1);
        return new Times(FileClock.of(origin, unit, mean), count, Double.NaN, values, 0, false);
    }

    static Times of(IDfsFile file) {
        IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
        double step = FileClock.step(axis);
        double first = axis.getStartTimeOffset();
        return new Times(
                FileClock.of(file),
                axis.getNumberOfTimeSteps(),
                step,
                Double.isNaN(step) ? file::readTime : index -> first + index * step,
                axis.getFirstTimeStepIndex(),
                false);
    }

    /** {@return the number of steps} */
    public int size() {
        return size;
    }

    /** {@return whether the steps have dates} A relative axis has none, nor has a table over levels. */
    public boolean hasDates() {
        return clock.hasDates();
    }

    /**
     * {@return the date of a step}
     *
     * @throws DfsException if there are no dates, or the stored time is damaged
     */
    public LocalDateTime date(int index) {
        return clock.date(values, Objects.checkIndex(index, size), size);
    }

    /** {@return a new list with the date of every step} */
    public List<LocalDateTime> dates() {
        return IntStream.range(0, size).mapToObj(this::date).toList();
    }

    /** {@return the unit of {@link #value}, which in a table can be a level or anything else} */
    public EumUnit unit() {
        return clock.unit();
    }

    /** {@return the date at which {@link #value} is 0, if there are dates} */
    public Optional<LocalDateTime> origin() {
        return hasDates() ? Optional.of(clock.origin()) : Optional.empty();
    }

    /** {@return the time of a step as it is stored, in {@link #unit}} */
    public double value(int index) {
        return values.applyAsDouble(Objects.checkIndex(index, size));
    }

    /** {@return the rounded time of a step in seconds after the origin, or NaN if the unit is no time} */
    public double seconds(int index) {
        return clock.seconds(values, Objects.checkIndex(index, size), size);
    }

    /**
     * {@return the time of each step, as {@link #seconds} of other times would give it}
     *
     * @throws IllegalArgumentException if only one has dates, a unit is no time, or these times go back
     */
    public IntToDoubleFunction secondsOn(Times other) {
        if (hasDates() != other.hasDates()) {
            throw new IllegalArgumentException("times with dates cannot be matched with times that have none");
        }
        double offset = hasDates() ? TimeRounding.toSeconds(Duration.between(other.clock.origin(), clock.origin())) : 0;
        TimeRounding rounding = TimeRounding.forStep(step);
        IntToDoubleFunction at = i -> offset == 0 ? seconds(i) : rounding.round(offset + seconds(i));
        // Of equidistant steps the first two tell all, and none need be held.
        double[] seconds = IntStream.range(0, Double.isNaN(step) ? size : Math.min(2, size))
                .mapToDouble(at)
                .toArray();
        for (int i = 0; i < seconds.length; i++) {
            if (!Double.isFinite(seconds[i])) {
                throw new IllegalArgumentException("step " + i + " is at " + describe(i) + ", which is no time");
            }
            if (i > 0 && seconds[i] < seconds[i - 1]) {
                throw new IllegalArgumentException(
                        "the time goes back from " + describe(i - 1) + " to " + describe(i) + " at step " + i);
            }
        }
        return Double.isNaN(step) ? i -> seconds[i] : at;
    }

    /** {@return the date of a step, or else its time and unit} */
    public String describe(int index) {
        return clock.describe(value(index));
    }

    /** {@return whether the times are stored as a first one and a step} See {@link #isEven} for what they are. */
    public boolean isEquidistant() {
        return !Double.isNaN(step);
    }

    /** {@return whether all steps are equally long, however they are stored} This can read every time. */
    public boolean isEven() {
        if (!Double.isNaN(step) || size < 3) {
            return true;
        }
        double first = value(0);
        double mean = step();
        return IntStream.range(1, size - 1).allMatch(index -> clock.isSame(value(index), first + index * mean));
    }

    /** {@return the length of a step in {@link #unit}; the mean length if they differ} */
    public double step() {
        return !Double.isNaN(step) ? step : size < 2 ? 0 : (value(size - 1) - value(0)) / (size - 1);
    }

    /** {@return the first step at a date} */
    public OptionalInt indexOf(LocalDateTime date) {
        double time = valueOf(date);
        return within(time, time).findFirst();
    }

    /**
     * {@return a date as a time in {@link #unit}}
     *
     * @throws DfsException if there are no dates
     */
    public double valueOf(LocalDateTime date) {
        return clock.timeOf(date);
    }

    /** {@return the first way in which other times are not the same as these} */
    public Optional<String> differenceFrom(Times other) {
        return clock.differences(size, values, other.clock, other.size, other.values).stream()
                .findFirst();
    }

    /** {@return the steps from one {@link #value} to another, both included} */
    public IntStream within(double first, double last) {
        return clock.within(size, values, first, last);
    }

    /** Equidistant steps stay so if they are taken at equal distances. */
    Times select(int[] indices) {
        int stride = indices.length < 2 ? 1 : indices[1] - indices[0];
        boolean regular =
                stride > 0 && IntStream.range(1, indices.length).allMatch(i -> indices[i] - indices[i - 1] == stride);
        return new Times(
                clock,
                indices.length,
                regular ? step * stride : Double.NaN,
                index -> indices.length == 0 ? 0 : value(indices[index]),
                firstIndex,
                moved || (indices.length > 0 && indices[0] > 0));
    }

    /** These times with no need of their file. */
    Times detached() {
        if (!Double.isNaN(step)) {
            return this;
        }
        double[] all = IntStream.range(0, size).mapToDouble(values).toArray();
        return new Times(clock, size, step, index -> all[index], firstIndex, moved);
    }

    IDfsTemporalAxis toAxis() {
        IDfsTemporalAxis axis = Double.isNaN(step)
                ? clock.nonEquidistant()
                : moved
                        ? clock.equidistantFromItsStart(values.applyAsDouble(0), step)
                        : clock.equidistant(values.applyAsDouble(0), step);
        axis.setFirstTimeStepIndex(firstIndex);
        return axis;
    }

    @Override
    public String toString() {
        String count = size == 0 ? "no steps" : size == 1 ? "1 step" : size + " steps";
        try {
            return size == 0
                    ? count
                    : count + (size == 1 ? " at " + describe(0) : " from " + describe(0) + " to " + describe(size - 1));
        } catch (IllegalStateException closed) {
            return count;
        }
    }
}
