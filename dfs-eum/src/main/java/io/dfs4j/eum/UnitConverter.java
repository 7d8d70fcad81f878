package io.dfs4j.eum;

/**
 * Converts values between two units of one dimension, as {@code value * factor + offset}.
 *
 * <pre>{@code
 * double celsius = new UnitConverter(EumUnit.DEGREE_FAHRENHEIT, EumUnit.DEGREE_CELSIUS).convert(68);
 * }</pre>
 *
 * <p>Floats are converted as doubles and rounded once. A converter is immutable, so threads can share it.
 */
public final class UnitConverter {
    private final Line forward;
    private final Line backward;

    /**
     * Makes a converter. The same unit twice gives the identity, also for an unknown or undefined one.
     *
     * @throws IllegalArgumentException if {@code from} is not {@linkplain EumUnit#isConvertibleTo convertible} to
     *     {@code to}
     */
    public UnitConverter(EumUnit from, EumUnit to) {
        if (!from.isConvertibleTo(to)) {
            String cause = from.hasFactor() && to.hasFactor()
                    ? "their dimensions differ"
                    : "a unit whose factor is unknown or undefined converts only to itself";
            throw new IllegalArgumentException("Cannot convert " + from + " (code " + from.getCode() + ") to " + to
                    + " (code " + to.getCode() + "): " + cause);
        }
        forward = new Line(from, to);
        backward = new Line(to, from);
    }

    /** As {@link #UnitConverter(EumUnit, EumUnit)}, by the units' codes. */
    public UnitConverter(int from, int to) {
        this(EumUnit.of(from), EumUnit.of(to));
    }

    /** Returns what {@link #convert} multiplies by, before it adds the offset. */
    public double getFactor() {
        return forward.factor;
    }

    /** Returns what {@link #convert} adds, in the second unit. It is zero but between temperature scales. */
    public double getOffset() {
        return forward.offset;
    }

    /** Converts a value from the first unit to the second. */
    public double convert(double value) {
        return forward.apply(value);
    }

    /** The same as {@link #convertArray(double[], double)}, for code ported from .NET. */
    public void convert(double[] values, double deleteValue) {
        convertArray(values, deleteValue);
    }

    /** Converts every value in place, from the first unit to the second. */
    public void convertArray(float[] values) {
        forward.apply(values, Float.NaN);
    }

    /** Converts in place, from the first unit to the second, all values but those equal to the delete value. */
    public void convertArray(float[] values, float deleteValue) {
        forward.apply(values, deleteValue);
    }

    /** Converts every value in place, from the first unit to the second. */
    public void convertArray(double[] values) {
        forward.apply(values, Double.NaN);
    }

    /** Converts in place, from the first unit to the second, all values but those equal to the delete value. */
    public void convertArray(double[] values, double deleteValue) {
        forward.apply(values, deleteValue);
    }

    /** Converts a value back from the second unit to the first. */
    public double invConvert(double value) {
        return backward.apply(value);
    }

    /** The same as {@link #invConvertArray(double[], double)}, for code ported from .NET. */
    public void invConvert(double[] values, double deleteValue) {
        invConvertArray(values, deleteValue);
    }

    /** Converts every value in place, back from the second unit to the first. */
    public void invConvertArray(float[] values) {
        backward.apply(values, Float.NaN);
    }

    /** Converts in place, back from the second unit to the first, all values but those equal to the delete value. */
    public void invConvertArray(float[] values, float deleteValue) {
        backward.apply(values, deleteValue);
    }

    /** Converts every value in place, back from the second unit to the first. */
    public void invConvertArray(double[] values) {
        backward.apply(values, Double.NaN);
    }

    /** Converts in place, back from the second unit to the first, all values but those equal to the delete value. */
    public void invConvertArray(double[] values, double deleteValue) {
        backward.apply(values, deleteValue);
    }

    /** One direction of a conversion. The identity leaves every bit alone, the sign of a zero too. */
    private static final class Line {
        final double factor;
        final double offset;
        private final boolean identity;

        Line(EumUnit from, EumUnit to) {
            factor = from.equals(to) ? 1 : from.factor() / to.factor();
            offset = from.equals(to) ? 0 : (from.offset() - to.offset()) / to.factor();
            identity = factor == 1 && offset == 0;
        }

        double apply(double value) {
            return identity ? value : value * factor + offset;
        }

        // A NaN equals no value, so as the delete value it spares none.
        void apply(float[] values, float deleteValue) {
            if (identity) {
                return;
            }
            for (int i = 0; i < values.length; i++) {
                if (values[i] != deleteValue) {
                    values[i] = (float) (values[i] * factor + offset);
                }
            }
        }

        void apply(double[] values, double deleteValue) {
            if (identity) {
                return;
            }
            for (int i = 0; i < values.length; i++) {
                if (values[i] != deleteValue) {
                    values[i] = values[i] * factor + offset;
                }
            }
        }
    }
}
