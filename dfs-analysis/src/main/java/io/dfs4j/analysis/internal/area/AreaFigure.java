package io.dfs4j.analysis.internal.area;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What one figure of an area is called, and how it is computed. */
public record AreaFigure(Kind kind, String label, double percent) {
    /** A unit per area, and what it gives over one. */
    private static final List<Map.Entry<EumUnit, EumQuantity>> INTEGRALS = List.of(
            Map.entry(EumUnit.METER, new EumQuantity(EumItem.VOLUME, EumUnit.M3)),
            Map.entry(EumUnit.METER_PER_SEC, new EumQuantity(EumItem.DISCHARGE, EumUnit.M3_PER_SEC)),
            Map.entry(EumUnit.KILOGRAM_PER_M2, new EumQuantity(EumItem.MASS, EumUnit.KILOGRAM)),
            Map.entry(EumUnit.KILOGRAM_PER_M2_PER_SEC, new EumQuantity(EumItem.MASS_FLUX, EumUnit.KILOGRAM_PER_SEC)),
            Map.entry(EumUnit.WATT_PER_M2, new EumQuantity(EumItem.POWER, EumUnit.WATT)));

    /** The ways to compute. */
    public enum Kind {
        MIN,
        MAX,
        MEAN,
        STD,
        SUM,
        INTEGRAL,
        AREA,
        PERCENTILE
    }

    public boolean hasMeaning(Item item) {
        return !item.isDirection() || (kind != Kind.SUM && kind != Kind.INTEGRAL && kind != Kind.PERCENTILE);
    }

    Item describe(Item source) {
        if (!hasMeaning(source)) {
            throw new IllegalArgumentException("'" + label + "' has no meaning for '" + source.name()
                    + "', which is a direction; select the other items");
        }
        Item result = source.withFractions().withName(label + ": " + source.name());
        if (kind == Kind.AREA) {
            return Item.of(result.name(), EumItem.SURFACE_AREA, EumUnit.M2);
        }
        if (kind == Kind.STD && source.isDirection()) {
            EumUnit unit = source.fullTurn() == 360 ? EumUnit.DEGREE : EumUnit.RADIAN;
            return result.withQuantity(new EumQuantity(EumItem.ANGLE, unit));
        }
        if (kind != Kind.INTEGRAL) {
            return result;
        }
        String unit = source.unit().equals(EumUnit.UNIT_UNDEFINED)
                ? ""
                : source.unit().getAbbreviation() + " ";
        return integral(source)
                .map(result::withQuantity)
                .orElse(result.withQuantity(EumQuantity.UNDEFINED).withName(result.name() + ", " + unit + "x m^2"));
    }

    private static Optional<EumQuantity> integral(Item item) {
        return INTEGRALS.stream()
                .filter(entry ->
                        item.unit().getSiUnit().isPresent() && item.unit().isConvertibleTo(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** What {@link #compute} is to be multiplied by, for the unit of {@link #describe}. */
    double scale(Item item) {
        return kind == Kind.INTEGRAL && integral(item).isPresent() ? item.unit().toSi(1) : 1;
    }

    double compute(AreaSample sample) {
        return switch (kind) {
            case MIN -> sample.min();
            case MAX -> sample.max();
            case MEAN -> sample.mean();
            case STD -> sample.deviation();
            case SUM -> sample.sum();
            case INTEGRAL -> sample.integral();
            case AREA -> sample.area();
            case PERCENTILE -> sample.percentile(percent);
        };
    }
}
