package io.dfs4j.dfs.internal.items;

import io.dfs4j.dfs.model.DfsItemDecoratorBase;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumUnit;
import java.util.Objects;

/** A static item with its values. Reads of the same item in an editable file share one description. */
public final class StaticItem extends DfsItemDecoratorBase implements IDfsStaticItem {
    private final ItemInfo info;
    private Object stored;
    private Object converted;
    private UnitScaling convertedBy = UnitScaling.NONE;

    public StaticItem(ItemInfo info, Object stored) {
        super(info);
        this.info = info;
        this.stored = stored;
        this.converted = stored;
    }

    /** Takes values that are in the caller's unit already, so that a builder converts them once, with its delete value. */
    void convertGiven(UnitConversionType type, EumUnit unit) {
        setUnitConversion(type, unit);
        convertedBy = info.conversion();
        stored = convertedBy.toFile(converted, info.owner.deleteValue(getDataType()));
    }

    public void replace(Object values) {
        stored = values;
        converted = values;
        convertedBy = UnitScaling.NONE;
    }

    @Override
    public Object getData() {
        UnitScaling conversion = info.conversion();
        // The same object spares a record's own equals, which takes long to set up.
        if (!Objects.equals(conversion, convertedBy)) {
            converted = conversion.isIdentity() ? stored : getDataType().copyOf(stored);
            conversion.toCaller(converted, info.owner.deleteValue(getDataType()));
            convertedBy = conversion;
        }
        return converted;
    }

    @Override
    public String toString() {
        return info.toString();
    }
}
