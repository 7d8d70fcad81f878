package io.dfs4j.dfs.internal.items;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.axis.SpaceAxisType;
import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.lang.reflect.Array;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Items that are in no file yet. */
public final class DetachedItems {
    /** It holds any text, so that a name can wait until the file's own charset is known. */
    private static final Charset ANY_TEXT = StandardCharsets.UTF_8;

    private DetachedItems() {}

    /** Why a new item cannot have this quantity, or null. A unit whose dimension no table knows is kept as it is. */
    public static @Nullable String quantityProblem(EumQuantity quantity) {
        EumItem type = quantity.getItem();
        EumUnit unit = quantity.getUnit();
        if (type.allows(unit) || !(unit.hasFactor() || unit.equals(EumUnit.UNIT_UNDEFINED))) {
            return null;
        }
        return "the unit " + quantity.getUnit() + " does not fit the type " + type + ", which allows "
                + type.getAllowedUnits();
    }

    /** Why a new item cannot have this axis, or null. */
    public static @Nullable String axisProblem(IDfsSpatialAxis axis) {
        if (axis.getAxisType() == SpaceAxisType.EQ_D4) {
            return ItemHeader.NO_EQ_D4;
        }
        return axis.getSizeOfData() == 0 ? "the spatial axis has no values" : ItemHeader.sizeProblem(axis);
    }

    /** The axis of a dfs0 that we describe ourselves. Its unit means nothing, and has been the metre in every release. */
    public static IDfsSpatialAxis pointAxis() {
        return DfsAxes.spatial(SpaceAxisType.EQ_D0, EumUnit.METER, new int[0], new double[0][]);
    }

    /** An axis for values that have no place in space. */
    public static IDfsSpatialAxis dummyAxis(int count) {
        return DfsAxes.spatial(SpaceAxisType.EQ_D1, EumUnit.UNIT_UNDEFINED, new int[] {count}, new double[][] {{0, 1}});
    }

    /** An item with no check of its quantity. */
    public static IDfsDynamicItemInfo dynamicItem(
            String name,
            EumQuantity quantity,
            DfsSimpleType type,
            IDfsSpatialAxis axis,
            DataValueType valueType,
            List<Integer> associated) {
        ItemHeader header = ItemHeader.create(name, quantity, type, axis, ANY_TEXT);
        header.setValueType(valueType);
        header.addAssociated(associated);
        return new DynamicItem(header, 0, ItemOwner.NONE, header.size());
    }

    public static DynamicItem copyOf(IDfsDynamicItemInfo source) {
        ItemHeader header = ItemInfo.headerOf(source, ANY_TEXT);
        header.setValueType(source.getValueType());
        header.addAssociated(source.getAssociatedStaticItemNumbers());
        DynamicItem copy = new DynamicItem(header, 0, ItemOwner.NONE, header.size());
        copy.copyConversions(source);
        return copy;
    }

    /** Why these cannot be the values of a static item, or null. */
    public static @Nullable String valuesProblem(DfsSimpleType type, IDfsSpatialAxis axis, Object values) {
        if (!type.isArray(values)) {
            return "the data type " + type + " needs " + type.getArrayClass().getSimpleName() + ", but the data is "
                    + values.getClass().getSimpleName();
        }
        return Array.getLength(values) == axis.getSizeOfData()
                ? null
                : "the spatial axis has " + axis.getSizeOfData() + " values, but the data has "
                        + Array.getLength(values);
    }

    /** A checked static item around the caller's array, with no copy. */
    public static IDfsStaticItem staticItem(
            String name, EumQuantity quantity, DfsSimpleType type, IDfsSpatialAxis axis, Object values) {
        List<String> problems = Stream.of(
                        quantityProblem(quantity), axisProblem(axis), valuesProblem(type, axis, values))
                .filter(Objects::nonNull)
                .toList();
        if (!problems.isEmpty()) {
            throw new IllegalArgumentException("Static item \"" + name + "\": " + String.join("; ", problems));
        }
        return new StaticItem(
                new ItemInfo(ItemHeader.create(name, quantity, type, axis, ANY_TEXT), 0, ItemOwner.NONE), values);
    }

    /** Sets conversions on a new item whose axis and values were given in the conversions' units. */
    public static void convertGiven(
            IDfsItemInfo item, UnitConversionType type, EumUnit unit, UnitConversionType axisType, EumUnit axisUnit) {
        if (item instanceof StaticItem withValues) {
            withValues.convertGiven(type, unit);
        } else {
            item.setUnitConversion(type, unit);
        }
        if (axisType != UnitConversionType.NO_CONVERSION) {
            IDfsSpatialAxis given = item.getSpatialAxis().clone();
            item.setAxisUnitConversion(axisType, axisUnit);
            item.getSpatialAxis().tryUpdate(given);
        }
    }
}
