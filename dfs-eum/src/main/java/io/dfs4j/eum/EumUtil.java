package io.dfs4j.eum;

import java.util.List;

/**
 * The helpers of .NET's {@code eumUtil}. Its "base" is SI with temperatures in degrees Celsius, and so is not always
 * the {@linkplain EumUnit#getBaseUnit() base unit}. {@link EumUnit#toSi} gives kelvin instead.
 *
 * <p>The undefined unit has the factor 1 here. Any other unit that {@linkplain EumUnit#hasFactor() has no factor} is an
 * {@link IllegalArgumentException}.
 */
public final class EumUtil {
    private EumUtil() {}

    /**
     * How a unit relates to the base: {@code value * factor + offset}.
     *
     * @param powdim the powers of length, mass, time, temperature, current, amount of substance and luminous intensity
     */
    public record UnitParameters(double factor, double offset, double[] powdim) {}

    /** Converts a value in this unit to SI, or to degrees Celsius. */
    public static double convertToBase(EumUnit unit, double value) {
        return value * factor(unit) + unit.offset();
    }

    /** As {@link #convertToBase(EumUnit, double)}, with the quantity's unit. */
    public static double convertToBase(EumQuantity quantity, double value) {
        return convertToBase(quantity.getUnit(), value);
    }

    /** Converts a value in SI, or in degrees Celsius, to this unit. */
    public static double convertFromBase(EumUnit unit, double baseValue) {
        return (baseValue - unit.offset()) / factor(unit);
    }

    /** As {@link #convertFromBase(EumUnit, double)}, with the quantity's unit. */
    public static double convertFromBase(EumQuantity quantity, double baseValue) {
        return convertFromBase(quantity.getUnit(), baseValue);
    }

    /**
     * Returns the name that MIKE shows for a type.
     *
     * @throws IllegalArgumentException if the type is not known
     */
    public static String description(EumItem item) {
        if (!item.isKnown()) {
            throw new IllegalArgumentException("No item type has the code " + item.getCode());
        }
        return item.getDescription();
    }

    /** Returns the units that DHI's table lists for a type: none if it lacks the type. */
    public static List<EumUnit> allowedUnits(EumItem item) {
        return item.hasUnitTable() ? item.getAllowedUnits() : List.of();
    }

    /** Returns a unit's factor, offset and dimension. The array is the caller's. */
    public static UnitParameters parameters(EumUnit unit) {
        return new UnitParameters(factor(unit), unit.offset(), unit.hasFactor() ? Dimensions.of(unit) : new double[7]);
    }

    static boolean hasBase(EumUnit unit) {
        return unit.hasFactor() || unit.equals(EumUnit.UNIT_UNDEFINED);
    }

    private static double factor(EumUnit unit) {
        if (!hasBase(unit)) {
            throw new IllegalArgumentException("The factor of " + unit + " (code " + unit.getCode() + ") is not known");
        }
        return unit.factor();
    }
}
