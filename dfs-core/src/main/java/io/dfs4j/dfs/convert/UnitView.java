package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.internal.convert.UnitChoice;
import io.dfs4j.dfs.model.DfsItemDecoratorBase;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UbgSettings;
import java.util.function.Function;

/** An item that looks as if it were stored in another unit. Whole numbers keep theirs, since they are not converted. */
final class UnitView extends DfsItemDecoratorBase {
    private final Function<EumQuantity, EumUnit> target;
    private final UbgSettings ubg;
    private final AxisView axis;
    private volatile UnitChoice choice = UnitChoice.NONE;

    UnitView(IDfsItemInfo source, AxisView axis, Function<EumQuantity, EumUnit> target, UbgSettings ubg) {
        super(source);
        this.axis = axis;
        this.target = target;
        this.ubg = ubg;
    }

    @Override
    public EumQuantity getQuantity() {
        EumQuantity stored = super.getQuantity();
        return getDataType().isFloatingPoint() ? new EumQuantity(stored.getItem(), target.apply(stored)) : stored;
    }

    /** Naming the unit that is shown changes only the type: the stored values are not in that unit. */
    @Override
    public void setQuantity(EumQuantity quantity) {
        if (choice.type() == UnitConversionType.FREE_CONVERSION) {
            UnitChoice.of(choice.type(), choice.unit(), quantity, ubg); // It refuses before anything changes.
        }
        boolean sameUnit = quantity.getUnit().equals(getQuantity().getUnit());
        super.setQuantity(
                sameUnit
                        ? new EumQuantity(
                                quantity.getItem(), super.getQuantity().getUnit())
                        : quantity);
        setUnitConversion(choice.type(), choice.unit());
    }

    @Override
    public UnitConversionType getConversionType() {
        return choice.type();
    }

    @Override
    public EumUnit getConversionUnit() {
        return choice.unit();
    }

    @Override
    public void setUnitConversion(UnitConversionType conversionType, EumUnit conversionUnit) {
        choice = UnitChoice.of(conversionType, conversionUnit, getQuantity(), ubg);
    }

    @Override
    public IDfsSpatialAxis getSpatialAxis() {
        return axis.get();
    }

    @Override
    public UnitConversionType getAxisConversionType() {
        return axis.choice().type();
    }

    @Override
    public EumUnit getAxisConversionUnit() {
        return axis.choice().unit();
    }

    @Override
    public void setAxisUnitConversion(UnitConversionType conversionType, EumUnit conversionUnit) {
        axis.choose(conversionType, conversionUnit);
    }
}
