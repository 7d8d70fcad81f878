package io.dfs4j.dfs.internal.items;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsSimpleItemInfo;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.lang.reflect.Array;
import java.nio.charset.Charset;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The description of a static or dynamic item: its blocks, and the conversions that the caller has set. */
public class ItemInfo implements IDfsItemInfo {
    public final ItemHeader header;
    public final ItemOwner owner;

    private final int number;
    private volatile UnitScaling conversion = UnitScaling.NONE;
    private UnitScaling axisConversion = UnitScaling.NONE;
    /** As the caller sees it; made on first use, since a wide dfs0 has thousands. */
    private @Nullable IDfsSpatialAxis axis;

    public ItemInfo(ItemHeader header, int number, ItemOwner owner) {
        this.header = header;
        this.number = number;
        this.owner = owner;
    }

    /** The blocks for a copy of any item. Its axis goes back to the stored unit, as its values will when written. */
    public static ItemHeader headerOf(IDfsItemInfo source, Charset charset) {
        IDfsSpatialAxis stored = axisConversionOf(source).toFile(source.getSpatialAxis());
        ItemHeader header =
                ItemHeader.create(source.getName(), source.getQuantity(), source.getDataType(), stored, charset);
        put(
                header.reference(),
                source.getReferenceCoordinateX(),
                source.getReferenceCoordinateY(),
                source.getReferenceCoordinateZ());
        put(
                header.orientation(),
                source.getOrientationAlpha(),
                source.getOrientationPhi(),
                source.getOrientationTheta());
        return header;
    }

    public static UnitScaling conversionOf(IDfsSimpleItemInfo source) {
        return UnitScaling.between(
                source.getConversionType(), source.getQuantity().getUnit(), source.getConversionUnit());
    }

    private static UnitScaling axisConversionOf(IDfsItemInfo source) {
        return UnitScaling.between(
                source.getAxisConversionType(), source.getSpatialAxis().getAxisUnit(), source.getAxisConversionUnit());
    }

    public final void copyConversions(IDfsItemInfo source) {
        conversion = conversionOf(source);
        axisConversion = axisConversionOf(source);
    }

    public final void convertToUbg() {
        setUnitConversion(UnitConversionType.UBG_CONVERSION, EumUnit.UNIT_UNDEFINED);
        setAxisUnitConversion(UnitConversionType.UBG_CONVERSION, EumUnit.UNIT_UNDEFINED);
    }

    private static void put(float[] target, float a, float b, float c) {
        target[0] = a;
        target[1] = b;
        target[2] = c;
    }

    public final UnitScaling conversion() {
        return header.type().isFloatingPoint() ? conversion : UnitScaling.NONE;
    }

    /** Copies the caller's edits of the axis into the blocks. */
    public final synchronized void commit() {
        if (axis != null
                && !(axis.axisEquals(axisConversion.toCaller(header.axis()))
                        && axis.getAxisUnit().equals(header.axis().getAxisUnit()))) {
            IDfsSpatialAxis stored = axisConversion.toFile(axis);
            String problem = ItemHeader.sizeProblem(stored);
            if (problem != null) {
                throw new DfsException(owner.fileName() + ": item " + number + " (" + getName() + "): " + problem);
            }
            header.updateAxis(stored);
        }
    }

    /** Checks an array that is to be written, or read into. */
    public final void checkArray(String file, Object values) {
        Objects.requireNonNull(values, "data");
        if (!header.type().isArray(values) || Array.getLength(values) != header.size()) {
            String given = values.getClass().isArray()
                    ? values.getClass().getComponentType().getSimpleName() + "[" + Array.getLength(values) + "]"
                    : values.getClass().getSimpleName();
            throw new IllegalArgumentException(file + ": item " + number + " (" + getName() + ") needs "
                    + header.type().getArrayClass().getComponentType() + "[" + header.size() + "], but got " + given);
        }
    }

    @Override
    public final int getItemNumber() {
        return number;
    }

    @Override
    public final String getName() {
        return header.name();
    }

    @Override
    public final void setName(String name) {
        owner.beforeEdit();
        header.setName(name);
    }

    @Override
    public final EumQuantity getQuantity() {
        return header.quantity();
    }

    @Override
    public final void setQuantity(EumQuantity quantity) {
        owner.beforeEdit();
        String problem = quantity.equals(getQuantity()) ? null : DetachedItems.quantityProblem(quantity);
        if (problem != null) {
            throw new IllegalArgumentException("Item " + number + " (" + getName() + "): " + problem);
        }
        conversion = UnitScaling.of(
                conversion.type(), conversion.unit(), quantity.getItem(), quantity.getUnit(), owner.ubg());
        header.setQuantity(quantity);
    }

    @Override
    public final DfsSimpleType getDataType() {
        return header.type();
    }

    @Override
    public final int getElementCount() {
        return header.size();
    }

    @Override
    public int getUsedElementCount() {
        return header.size();
    }

    @Override
    public final UnitConversionType getConversionType() {
        return conversion.type();
    }

    @Override
    public final EumUnit getConversionUnit() {
        return conversion.unit();
    }

    @Override
    public final void setUnitConversion(UnitConversionType conversionType, EumUnit conversionUnit) {
        EumQuantity stored = getQuantity();
        conversion = UnitScaling.of(conversionType, conversionUnit, stored.getItem(), stored.getUnit(), owner.ubg());
    }

    @Override
    public final synchronized IDfsSpatialAxis getSpatialAxis() {
        if (axis == null) {
            axis = axisConversion.toCaller(header.axis());
        }
        return axis;
    }

    @Override
    public final synchronized UnitConversionType getAxisConversionType() {
        return axisConversion.type();
    }

    @Override
    public final synchronized EumUnit getAxisConversionUnit() {
        return axisConversion.unit();
    }

    @Override
    public final synchronized void setAxisUnitConversion(UnitConversionType conversionType, EumUnit conversionUnit) {
        commit();
        IDfsSpatialAxis stored = header.axis();
        axisConversion = UnitScaling.of(
                conversionType, conversionUnit, stored.geometryItemType(), stored.getAxisUnit(), owner.ubg());
        axis = null;
    }

    @Override
    public final float getReferenceCoordinateX() {
        return header.reference()[0];
    }

    @Override
    public final float getReferenceCoordinateY() {
        return header.reference()[1];
    }

    @Override
    public final float getReferenceCoordinateZ() {
        return header.reference()[2];
    }

    @Override
    public final void setReferenceCoordinates(float x, float y, float z) {
        owner.beforeEdit();
        put(header.reference(), x, y, z);
    }

    @Override
    public final float getOrientationAlpha() {
        return header.orientation()[0];
    }

    @Override
    public final float getOrientationPhi() {
        return header.orientation()[1];
    }

    @Override
    public final float getOrientationTheta() {
        return header.orientation()[2];
    }

    @Override
    public final void setOrientation(float alpha, float phi, float theta) {
        owner.beforeEdit();
        put(header.orientation(), alpha, phi, theta);
    }

    @Override
    public final String toString() {
        return "Item " + number + " \"" + getName() + "\", " + getQuantity() + ", " + getDataType();
    }
}
