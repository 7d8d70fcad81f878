package io.dfs4j.dfs;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.internal.items.DetachedItems;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the builders of static and dynamic items share. Name, quantity, data type and axis must be set. */
public abstract sealed class DfsAbstractItemBuilder permits DfsDynamicItemBuilder, DfsStaticItemBuilder {
    private record Identity(String name, EumQuantity quantity, DfsSimpleType type) {}

    private record Wish(UnitConversionType type, EumUnit unit) {
        static final Wish NONE = new Wish(UnitConversionType.NO_CONVERSION, EumUnit.UNIT_UNDEFINED);

        void check(EumUnit stored, List<String> problems) {
            if (type == UnitConversionType.FREE_CONVERSION && !stored.equals(unit) && !stored.isConvertibleTo(unit)) {
                problems.add("the unit " + stored + " does not convert to " + unit);
            }
        }
    }

    /** Makes the item from the settings that must be there. */
    interface Maker<T extends IDfsItemInfo> {
        T make(String name, EumQuantity quantity, DfsSimpleType type, IDfsSpatialAxis axis);
    }

    private @Nullable Identity identity;
    private @Nullable IDfsSpatialAxis axis;
    private float @Nullable [] reference;
    private float @Nullable [] orientation;
    private Wish conversion = Wish.NONE;
    private Wish axisConversion = Wish.NONE;

    DfsAbstractItemBuilder() {}

    /** Says what the item is. The name may be empty, and the unit must fit the EUM type. */
    public final void set(String name, EumQuantity quantity, DfsSimpleType dataType) {
        identity = new Identity(
                Objects.requireNonNull(name, "name"),
                Objects.requireNonNull(quantity, "quantity"),
                Objects.requireNonNull(dataType, "dataType"));
    }

    /** {@return the type of the values, or null before {@link #set}} */
    public final @Nullable DfsSimpleType getDataType() {
        return identity == null ? null : identity.type();
    }

    /** Says how many values the item has and where they lie. The axis is copied. */
    public final void setAxis(IDfsSpatialAxis spatialAxis) {
        axis = spatialAxis.clone();
    }

    /** {@return the builder's own copy of the axis, or null before {@link #setAxis}} */
    public final @Nullable IDfsSpatialAxis getSpatialAxis() {
        return axis;
    }

    /** Places the item's origin in user coordinates. */
    public final void setReferenceCoordinates(float x, float y, float z) {
        reference = new float[] {x, y, z};
    }

    /** Turns the item's axis in the x-y, x-z and y-z planes. */
    public final void setOrientation(float alpha, float phi, float theta) {
        orientation = new float[] {alpha, phi, theta};
    }

    /** Says that values will be given in another unit than the stored one. UBG means DHI's metric settings here. */
    public final void setUnitConversion(UnitConversionType convType, EumUnit unit) {
        conversion = new Wish(convType, unit);
    }

    /** Says that the axis' numbers are given in another unit than the one that it names and is stored in. */
    public final void setAxisUnitConversion(UnitConversionType convType, EumUnit unit) {
        axisConversion = new Wish(convType, unit);
    }

    /** {@return every reason why the item cannot be built yet; empty if it can} */
    public List<String> validate() {
        List<String> problems = new ArrayList<>();
        if (identity == null) {
            problems.add("name, quantity and data type are not set");
        } else {
            Optional.ofNullable(DetachedItems.quantityProblem(identity.quantity()))
                    .ifPresent(problems::add);
            conversion.check(identity.quantity().getUnit(), problems);
        }
        if (axis == null) {
            problems.add("the spatial axis is not set");
        } else {

            axisConversion.check(axis.getAxisUnit(), problems);
        }
        return problems;
    }

    final <T extends IDfsItemInfo> T build(Maker<T> maker) {
        List<String> problems = validate();
        if (identity == null || axis == null || !problems.isEmpty()) {
            throw new DfsException("Cannot build the item" + (identity == null ? "" : " \"" + identity.name() + "\"")
                    + ": " + String.join("; ", problems));
        }
        T item = maker.make(identity.name(), identity.quantity(), identity.type(), axis);
        if (reference != null) {
            item.setReferenceCoordinates(reference[0], reference[1], reference[2]);
        }
        if (orientation != null) {
            item.setOrientation(orientation[0], orientation[1], orientation[2]);
        }
        DetachedItems.convertGiven(
                item, conversion.type(), conversion.unit(), axisConversion.type(), axisConversion.unit());
        return item;
    }
}
