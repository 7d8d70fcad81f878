package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsSimpleItemInfo;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumUnit;
import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One static item of the geometry, in the array type that the API has for it, whatever type the file has.
 *
 * @param <T> that array type
 */
final class GeometryItem<T> {
    private final IDfsStaticItem item;
    private final DfsSimpleType type;
    private final T values;
    private final boolean editable;
    /** What the file holds. It is taken when the values are first handed out, and only if edits can be saved. */
    private @Nullable Object saved;

    /**
     * Takes the item's array if it has the right type.
     *
     * @throws IllegalArgumentException if whole numbers are wanted, and the item holds others
     */
    GeometryItem(IDfsStaticItem item, DfsSimpleType type, Class<T> arrayClass, boolean editable) {
        this.item = item;
        this.type = type;
        this.values = arrayClass.cast(convert(item.getData(), item.getDataType(), type));
        this.editable = editable;
    }

    static Object convert(Object array, DfsSimpleType from, DfsSimpleType to) {
        if (to.isArray(array)) {
            return array;
        }
        int length = Array.getLength(array);
        Object converted = to.newArray(length);
        for (int i = 0; i < length; i++) {
            double value = from.getDouble(array, i);
            // One absurd level in a file must not keep it from opening.
            to.setDouble(converted, i, to == DfsSimpleType.FLOAT ? (float) value : value);
        }
        return converted;
    }

    /** The unit that the values are seen in, which differs from the stored one under a conversion. */
    static EumUnit unitOf(IDfsSimpleItemInfo item, EumUnit ifUndefined) {
        EumUnit unit = item.getConversionUnit();
        if (item.getConversionType() == UnitConversionType.NO_CONVERSION || unit.equals(EumUnit.UNIT_UNDEFINED)) {
            unit = item.getQuantity().getUnit();
        }
        return unit.equals(EumUnit.UNIT_UNDEFINED) ? ifUndefined : unit;
    }

    /** Copies into an array of the mesh, for its setters. */
    static void assign(String what, Object from, Object into) {
        int length = Array.getLength(into);
        if (Array.getLength(from) != length) {
            throw new IllegalArgumentException(what + " needs " + length + " values, but got " + Array.getLength(from));
        }
        System.arraycopy(from, 0, into, 0, length);
    }

    EumUnit unit(EumUnit ifUndefined) {
        return unitOf(item, ifUndefined);
    }

    T get() {
        if (editable && saved == null) {
            saved = type.copyOf(values);
        }
        return values;
    }

    boolean isEdited() {
        return saved != null && !Objects.deepEquals(saved, values);
    }

    void save(IDfsFile file) {
        Object copy = type.copyOf(values);
        // The file keeps a copy of any array but the item's own, so the caller's stays theirs.
        file.writeStaticItemData(item, convert(copy, type, item.getDataType()));
        saved = copy;
    }
}
