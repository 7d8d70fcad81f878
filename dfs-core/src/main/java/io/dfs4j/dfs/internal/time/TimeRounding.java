package io.dfs4j.dfs.internal.time;

import java.time.DateTimeException;
import java.time.Duration;
import java.util.function.IntToDoubleFunction;

/**
 * Says which time a stored number of seconds means, and whether two mean the same. Immutable.
 *
 * <p>MIKE keeps times as days or as sums of steps, so real files hold round times up to 9 µs off. A time within 10 µs
 * of a whole millisecond means that millisecond. Any other, such as a third of a second, means what it says.
 */
public final class TimeRounding {
    private static final double NOISE = 1e-5;
    private static final double HALF_A_MICROSECOND = 5e-7;
    private static final double MAX_SECONDS = 1e16;

    /** The rule for steps of 0.01 s or more, and for times that are no steps. */
    public static final TimeRounding USUAL = new TimeRounding(NOISE);

    private final double noise;

    private TimeRounding(double noise) {
        this.noise = noise;
    }

    /**
     * {@return the rule that moves no time by more than a thousandth of a step}
     *
     * @param seconds the fixed or the mean step; 0 or NaN if there is none
     */
    public static TimeRounding forStep(double seconds) {
        return seconds > 0 && seconds / 1000 < NOISE ? new TimeRounding(seconds / 1000) : USUAL;
    }

    /** {@return the rule for an axis, from its fixed step or 0, its number of steps and their span in seconds} */
    public static TimeRounding forAxis(double step, int count, double span) {
        return forStep(step == 0 && count > 1 ? span / (count - 1) : step);
    }

    /** {@return the whole millisecond that a time means, or else the time itself} */
    public double round(double seconds) {
        double round = Math.rint(seconds * 1000) / 1000;
        return Math.abs(seconds - round) <= noise ? round : seconds;
    }

    /**
     * {@return the rounded time of one of some steps} Two neighbours that a file tells apart stay apart.
     *
     * @param seconds the stored time of each step from 0 to {@code count - 1}
     */
    public double round(IntToDoubleFunction seconds, int step, int count) {
        double stored = seconds.applyAsDouble(step);
        double round = round(stored);
        if (Math.abs(round - stored) >= HALF_A_MICROSECOND) {
            for (int i = Math.max(0, step - 1); i <= Math.min(count - 1, step + 1); i++) {
                double other = i == step ? stored : seconds.applyAsDouble(i);
                if (Math.abs(other - stored) >= HALF_A_MICROSECOND && round(other) == round) {
                    return stored;
                }
            }
        }
        return round;
    }

    /** {@return whether two times mean the same} A time is the same as its own {@link #duration}. */
    public boolean isSame(double a, double b) {
        double slack = Math.max(Math.min(1.001 * HALF_A_MICROSECOND, noise * 100), 4 * Math.ulp(a));
        return a == b || (Double.isFinite(a) && Math.abs(round(a) - round(b)) <= slack);
    }

    /** {@return 0 for the same time, and otherwise the order of the two} */
    public int compare(double a, double b) {
        return isSame(a, b) ? 0 : Double.compare(a, b);
    }

    /** {@return the {@link #toDuration} of the rounded time} */
    public Duration duration(double seconds) {
        return toDuration(round(seconds));
    }

    /** {@return the {@link #toDuration} of the rounded time of one of some steps} */
    public Duration duration(IntToDoubleFunction seconds, int step, int count) {
        return toDuration(round(seconds, step, count));
    }

    /**
     * {@return seconds to the microsecond, or to the millisecond where a double is too coarse for that}
     *
     * @throws DateTimeException if they are too many, or no number
     */
    public static Duration toDuration(double seconds) {
        if (!(Math.abs(seconds) < MAX_SECONDS)) {
            throw new DateTimeException("A time of " + seconds + " seconds is no date");
        }
        double whole = Math.floor(seconds);
        long nanosPerTick = Math.ulp(seconds) < HALF_A_MICROSECOND ? 1_000 : 1_000_000;
        return Duration.ofSeconds((long) whole, Math.round((seconds - whole) * 1e9 / nanosPerTick) * nanosPerTick);
    }

    /** {@return a duration in seconds} */
    public static double toSeconds(Duration duration) {
        return duration.toSeconds() + duration.toNanosPart() / 1e9;
    }
}
