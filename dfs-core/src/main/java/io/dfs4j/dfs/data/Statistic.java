package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;

/**
 * One figure for many steps, for {@link Dataset#overTime} and {@link Dataset#overPeriods}. Each leaves gaps out, and is
 * a gap if all are. One that has no meaning for an item is an {@link IllegalArgumentException} there.
 */
public final class Statistic {
    /** The least value. That of a direction is the least number. */
    public static final Statistic MIN = new Statistic(Kind.MIN, "Min", 0);
    /** The greatest value. That of a direction is the greatest number. */
    public static final Statistic MAX = new Statistic(Kind.MAX, "Max", 0);
    /**
     * The mean. Means over steps of uneven length weigh by that length, and all else weighs the same. Directions are
     * averaged as unit vectors, and give a gap if they cancel.
     */
    public static final Statistic MEAN = new Statistic(Kind.MEAN, "Mean", 0);
    /** The sum of the numbers. Directions, totals since the start and means over uneven steps have none. */
    public static final Statistic SUM = new Statistic(Kind.SUM, "Sum", 0);
    /**
     * The standard deviation, with the number of values as the divisor. That of directions is the circular one, √(−2 ln
     * R) for a mean unit vector of length R.
     */
    public static final Statistic STD = new Statistic(Kind.STD, "Std", 0);
    /** The seconds from the time of the result's step to the first greatest value. Directions have none. */
    public static final Statistic TIME_OF_MAX = new Statistic(Kind.TIME_OF_MAX, "Time of max", 0);

    /** A float holds every whole number of seconds below this: 194 days. */
    private static final int WHOLE_FLOATS = 1 << 24;

    enum Kind {
        MIN,
        MAX,
        MEAN,
        SUM,
        STD,
        PERCENTILE,
        TIME_OF_MAX,
        TIME_ABOVE
    }

    final Kind kind;
    /** The percentage or the threshold. */
    final double level;

    private final String label;

    private Statistic(Kind kind, String label, double level) {
        this.kind = kind;
        this.label = label;
        this.level = level;
    }

    /**
     * {@return an exact percentile, from 0 to 100} It lies linearly between the two nearest ranks, and each step counts
     * the same. It takes at most a quarter of the heap, and no file. Directions have none.
     */
    public static Statistic percentile(double percent) {
        if (!(percent >= 0 && percent <= 100)) {
            throw new IllegalArgumentException("A percentile is from 0 to 100, but got " + Notes.number(percent));
        }
        return new Statistic(Kind.PERCENTILE, "P" + Notes.number(percent), percent);
    }

    /**
     * {@return the seconds spent above a threshold, which is in the item's unit} A mean or total of a step holds for that
     * step, and any other value for the time that is nearer to it than to another step. Directions and totals of uneven
     * steps have none.
     */
    public static Statistic timeAbove(double threshold) {
        if (!Double.isFinite(threshold)) {
            throw new IllegalArgumentException("Expected a finite threshold, but got " + threshold);
        }
        return new Statistic(Kind.TIME_ABOVE, "Time above " + Notes.number(threshold), threshold);
    }

    /** The item of the result, if the statistic means something. */
    Item describe(Item source, StepWeights steps) {
        String objection = objection(source, steps);
        if (!objection.isEmpty()) {
            throw new IllegalArgumentException(
                    "'" + label + "' has no meaning for '" + source.name() + "', " + objection);
        }
        Item result = source.withFractions().withName(label + ": " + source.name());
        if (isTime()) {
            boolean fits = steps.at(steps.size() - 1) - steps.at(0) < WHOLE_FLOATS;
            return result.withQuantity(new EumQuantity(EumItem.TIME, EumUnit.SEC))
                    .withValueType(DataValueType.INSTANTANEOUS)
                    .withDataType(fits ? result.dataType() : DfsSimpleType.DOUBLE);
        }
        if (kind == Kind.STD && source.isDirection()) {
            EumUnit unit = source.unit().equals(EumUnit.RADIAN) ? EumUnit.RADIAN : EumUnit.DEGREE;
            return result.withQuantity(new EumQuantity(EumItem.ANGLE, unit));
        }
        return result;
    }

    private boolean isTime() {
        return kind == Kind.TIME_OF_MAX || kind == Kind.TIME_ABOVE;
    }

    private String objection(Item item, StepWeights steps) {
        DataValueType type = item.valueType();
        if (item.isDirection() && (isTime() || kind == Kind.SUM || kind == Kind.PERCENTILE)) {
            return "which is a direction; select the other items";
        }
        if (kind == Kind.SUM && type == DataValueType.ACCUMULATED) {
            return "which is a total since the start already; take its maximum";
        }
        if ((kind == Kind.SUM && StepWeights.isStepMean(item) && !steps.isEven())
                || (kind == Kind.TIME_ABOVE && type == DataValueType.STEP_ACCUMULATED && !steps.isEven())) {
            return "whose steps differ in length; resample it to even steps first";
        }
        if (isTime() && !steps.isTime()) {
            return "whose steps are no times";
        }
        return kind == Kind.TIME_ABOVE && !steps.isOrdered() ? "whose times go back" : "";
    }

    /** Makes the reducer for some values of an item, which leaves its result in an array from an index on. */
    Reducer start(StepSpan span, double[] result, int first, int count) {
        Item item = span.item();
        return switch (kind) {
            case MIN -> new Extreme(-1, result, first, count);
            case MAX -> new Extreme(1, result, first, count);
            case MEAN, STD ->
                item.isDirection()
                        ? new MeanDirection(span, kind == Kind.STD, result, first, count)
                        : kind == Kind.STD
                                ? new Deviation(result, first, count)
                                : new Mean(span::weight, result, first, new double[count]);
            case SUM -> new Total(span::share, result, first, count);
            case TIME_OF_MAX -> new PeakTime(span, result, first, count);
            case TIME_ABOVE -> Total.above(level, span, result, first, count);
            case PERCENTILE -> throw new IllegalStateException("The percentiles of an item share one reducer");
        };
    }

    /** {@return the words with which the names of its items start} */
    @Override
    public String toString() {
        return label;
    }
}
