package io.dfs4j.eum;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Picks the SI unit for a unit. DHI's table gives only the dimension, which often has several, as J and Nm. */
final class SiUnits {
    /** They have the size of an SI unit by chance. */
    private static final Set<EumUnit> LOOKALIKES =
            Set.of(EumUnit.GRAM_PER_L, EumUnit.MILLIMOLE_PER_LITER, EumUnit.LITER_PER_GRAM);

    /** DHI's factor does not lead to SI: it takes 1 %/100 m for 1/m, one g for a plain 1, and decibels for linear. */
    private static final Set<EumUnit> MISSTATED = Set.of(
            EumUnit.PERCENT_PER_100_METER,
            EumUnit.PERCENT_PER_100_FEET,
            EumUnit.G_ACCELERATION,
            EumUnit.DB_RE_1_MU_PA2_SECOND);

    private static final Pattern ANGLE = Pattern.compile("rad|deg(?!(ree)? ?[CFK])");

    private SiUnits() {}

    static Optional<EumUnit> of(EumUnit unit) {
        if (!leadsToSi(unit)) {
            return Optional.empty();
        } else if (unit.isConvertibleTo(EumUnit.DEGREE_KELVIN)) {
            return Optional.of(isTemperature(unit) ? EumUnit.DEGREE_KELVIN : EumUnit.DELTA_DEGREE_CELSIUS);
        } else if (isSi(unit)) {
            return Optional.of(unit);
        } else if (!hasAngle(unit) && unit.isConvertibleTo(EumUnit.ONE_PER_ONE)) {
            return Optional.of(EumUnit.ONE_PER_ONE);
        } else if (!hasAngle(unit) && unit.isConvertibleTo(EumUnit.PER_SEC)) {
            return Optional.of(EumUnit.PER_SEC);
        } else if (unit.equals(EumUnit.DEGREE_SQUARED)) {
            return Optional.of(EumUnit.RADIAN_SQUARED);
        }
        // DHI numbers the units of one family within one hundred.
        return EumUnit.values().stream()
                .filter(other -> other.isConvertibleTo(unit) && isSi(other))
                .min(Comparator.comparing((EumUnit other) -> hasAngle(other) != hasAngle(unit))
                        .thenComparing(other -> other.getCode() / 100 != unit.getCode() / 100));
    }

    /** What a value in this unit lacks of its SI value, once it is multiplied by the unit's factor. */
    static double offset(EumUnit unit) {
        if (!leadsToSi(unit)) {
            throw new IllegalArgumentException(
                    "Cannot convert " + unit + " (code " + unit.getCode() + ") to SI: its factor is not known");
        }
        return isTemperature(unit) ? unit.offset() - EumUnit.DEGREE_KELVIN.offset() : 0;
    }

    private static boolean leadsToSi(EumUnit unit) {
        return unit.hasFactor() && !MISSTATED.contains(unit);
    }

    private static boolean isTemperature(EumUnit unit) {
        return unit.offset() != 0 || unit.equals(EumUnit.DEGREE_CELSIUS);
    }

    private static boolean isSi(EumUnit unit) {
        return leadsToSi(unit) && Math.abs(unit.factor() - 1) < 1e-12 && !LOOKALIKES.contains(unit);
    }

    private static boolean hasAngle(EumUnit unit) {
        return ANGLE.matcher(unit.getDescription()).find();
    }
}
