package io.dfs4j.dfs.convert;

import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.List;
import java.util.stream.Stream;

/** Which quantity is the rate of which total. */
final class RateQuantities {
    private record Pair(EumQuantity total, EumQuantity rate) {
        Pair(EumItem total, EumUnit totalUnit, EumItem rate, EumUnit rateUnit) {
            this(new EumQuantity(total, totalUnit), new EumQuantity(rate, rateUnit));
        }

        /** Two units of which the second is the first per second. */
        Pair(EumUnit total, EumUnit rate) {
            this(EumItem.ITEM_UNDEFINED, total, EumItem.ITEM_UNDEFINED, rate);
        }

        EumQuantity side(boolean ofRate) {
            return ofRate ? rate : total;
        }
    }

    private static final List<Pair> UNITS = List.of(
            new Pair(EumUnit.UNIT_UNDEFINED, EumUnit.UNIT_UNDEFINED),
            new Pair(EumUnit.METER, EumUnit.METER_PER_SEC),
            new Pair(EumUnit.M2, EumUnit.M2_PER_SEC),
            new Pair(EumUnit.M3, EumUnit.M3_PER_SEC),
            new Pair(EumUnit.KILOGRAM, EumUnit.KILOGRAM_PER_SEC),
            new Pair(EumUnit.KILOGRAM_PER_M2, EumUnit.KILOGRAM_PER_M2_PER_SEC),
            new Pair(EumUnit.JOULE, EumUnit.WATT));

    /** Where a type occurs twice, its first partner is the one chosen. */
    private static final List<Pair> TYPES = List.of(
            new Pair(EumItem.RAINFALL, EumUnit.MILLIMETER, EumItem.RAINFALL_INTENSITY, EumUnit.MICRO_METER_PER_SECOND),
            new Pair(
                    EumItem.RAINFALL_DEPTH,
                    EumUnit.MILLIMETER,
                    EumItem.RAINFALL_INTENSITY,
                    EumUnit.MICRO_METER_PER_SECOND),
            new Pair(EumItem.RAINFALL, EumUnit.MILLIMETER, EumItem.RAINFALL_RATE, EumUnit.MM_PER_DAY),
            new Pair(EumItem.RAINFALL, EumUnit.MILLIMETER, EumItem.PRECIPITATION_RATE, EumUnit.MILLIMETER_PER_DAY),
            new Pair(EumItem.EVAPORATION, EumUnit.MILLIMETER, EumItem.EVAPORATION_RATE, EumUnit.MILLIMETER_PER_DAY),
            new Pair(EumItem.WATER_VOLUME, EumUnit.M3, EumItem.DISCHARGE, EumUnit.M3_PER_SEC),
            new Pair(EumItem.VOLUME, EumUnit.M3, EumItem.DISCHARGE, EumUnit.M3_PER_SEC),
            new Pair(EumItem.MASS, EumUnit.KILOGRAM, EumItem.MASS_FLUX, EumUnit.KILOGRAM_PER_SEC),
            new Pair(EumItem.MASS, EumUnit.KILOGRAM, EumItem.MASS_PER_TIME, EumUnit.KILOGRAM_PER_SEC),
            new Pair(EumItem.ENERGY, EumUnit.JOULE, EumItem.POWER, EumUnit.WATT));

    private RateQuantities() {}

    /** The rate of a total, or the total of a rate. */
    static EumQuantity partner(EumQuantity known, boolean toRate) {
        return Stream.concat(
                        TYPES.stream()
                                .filter(pair -> pair.side(!toRate).getItem().equals(known.getItem())),
                        UNITS.stream())
                .filter(pair ->
                        known.getUnit().isConvertibleTo(pair.side(!toRate).getUnit()))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("No unit is known for the " + (toRate ? "rate" : "total")
                                + " of " + known.getUnit() + "; a series with no quantity converts per second"))
                .side(toRate);
    }

    /** How many of the rate unit there are in one of the total unit per second. */
    static double factor(EumUnit total, EumUnit rate) {
        for (Pair pair : UNITS) {
            if (total.isConvertibleTo(pair.total.getUnit()) && rate.isConvertibleTo(pair.rate.getUnit())) {
                return new UnitConverter(total, pair.total.getUnit()).getFactor()
                        * new UnitConverter(pair.rate.getUnit(), rate).getFactor();
            }
        }
        throw new IllegalArgumentException("The unit " + rate + " is no rate of " + total);
    }
}
