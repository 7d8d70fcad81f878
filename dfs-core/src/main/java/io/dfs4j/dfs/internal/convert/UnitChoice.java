package io.dfs4j.dfs.internal.convert;

import io.dfs4j.dfs.internal.items.UnitScaling;
import io.dfs4j.dfs.model.IDfsSimpleItemInfo;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;

/** A unit conversion that the caller has set on an item which no file stores in that form. */
public record UnitChoice(UnitConversionType type, EumUnit unit) {
    public static final UnitChoice NONE = new UnitChoice(UnitConversionType.NO_CONVERSION, EumUnit.UNIT_UNDEFINED);

    /** Checks and resolves the arguments of {@code setUnitConversion}, for values of the given quantity. */
    public static UnitChoice of(UnitConversionType type, EumUnit wanted, EumQuantity quantity, UbgSettings ubg) {
        if (type == UnitConversionType.FREE_CONVERSION && !quantity.getUnit().isConvertibleTo(wanted)) {
            throw new IllegalArgumentException("Cannot convert " + quantity.getUnit() + " to " + wanted);
        }
        EumUnit target = UnitScaling.target(type, wanted, quantity.getItem(), quantity.getUnit(), ubg);
        return type == UnitConversionType.NO_CONVERSION ? NONE : new UnitChoice(type, target);
    }

    /** The unit of the settings, or the quantity's own if it does not convert to that. */
    public static EumUnit ubgUnit(EumQuantity quantity, UbgSettings ubg) {
        return of(UnitConversionType.UBG_CONVERSION, EumUnit.UNIT_UNDEFINED, quantity, ubg)
                .unit();
    }

    /** The unit that an item's values arrive in, which under a conversion is not the one that it reports. */
    public static EumUnit seenUnit(IDfsSimpleItemInfo item) {
        return new UnitChoice(item.getConversionType(), item.getConversionUnit())
                .or(item.getQuantity().getUnit());
    }

    /** The chosen unit, or the reported one if there is no conversion. */
    public EumUnit or(EumUnit reported) {
        return type == UnitConversionType.NO_CONVERSION ? reported : unit;
    }
}
