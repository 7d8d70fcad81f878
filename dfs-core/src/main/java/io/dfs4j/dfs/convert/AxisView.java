package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.internal.convert.UnitChoice;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;
import io.dfs4j.eum.UnitConverter;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An item's axis in another unit, which it reports. It is a copy, so an edit of it must be passed back. */
final class AxisView {
    private final IDfsItemInfo source;
    private final UbgSettings ubg;
    private EumQuantity reported;
    private UnitChoice choice = UnitChoice.NONE;
    private @Nullable IDfsSpatialAxis axis;
    private @Nullable IDfsSpatialAxis unedited;

    AxisView(IDfsItemInfo source, Function<EumQuantity, EumUnit> target, UbgSettings ubg) {
        this.source = source;
        this.ubg = ubg;
        IDfsSpatialAxis stored = source.getSpatialAxis();
        EumItem kind = stored.geometryItemType();
        reported = new EumQuantity(kind, target.apply(new EumQuantity(kind, stored.getAxisUnit())));
    }

    private EumUnit sourceUnit() {
        return new UnitChoice(source.getAxisConversionType(), source.getAxisConversionUnit())
                .or(source.getSpatialAxis().getAxisUnit());
    }

    synchronized IDfsSpatialAxis get() {
        if (axis == null) {
            UnitConverter units = new UnitConverter(sourceUnit(), choice.or(reported.getUnit()));
            axis = DfsAxes.convert(source.getSpatialAxis(), units, reported.getUnit());
            unedited = axis.clone();
        }
        return axis;
    }

    synchronized UnitChoice choice() {
        return choice;
    }

    synchronized void choose(UnitConversionType type, EumUnit unit) {
        passBack();
        choice = UnitChoice.of(type, unit, reported, ubg);
        axis = null;
    }

    synchronized void passBack() {
        if (axis == null
                || unedited == null
                || (axis.axisEquals(unedited) && axis.getAxisUnit().equals(unedited.getAxisUnit()))) {
            return;
        }
        if (axis.getAxisUnit().equals(reported.getUnit())) {
            UnitConverter units = new UnitConverter(choice.or(reported.getUnit()), sourceUnit());
            IDfsSpatialAxis stored = source.getSpatialAxis();
            stored.tryUpdate(DfsAxes.convert(axis, units, stored.getAxisUnit()));
        } else {
            // The caller named another unit for the numbers that it sees, so those are what the file must hold.
            source.setAxisUnitConversion(UnitConversionType.NO_CONVERSION, EumUnit.UNIT_UNDEFINED);
            source.getSpatialAxis().tryUpdate(axis);
            reported = new EumQuantity(reported.getItem(), axis.getAxisUnit());
            choice = UnitChoice.NONE;
        }
        unedited = axis.clone();
    }
}
