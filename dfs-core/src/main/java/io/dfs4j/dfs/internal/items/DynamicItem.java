package io.dfs4j.dfs.internal.items;

import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.internal.statistics.ValueSums;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsItemData;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.ValueStatistics;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A dynamic item, with its statistics. */
public final class DynamicItem extends ItemInfo implements IDfsDynamicItemInfo {
    private final int storedCount;

    public DynamicItem(ItemHeader header, int number, ItemOwner owner, int storedCount) {
        super(header, number, owner);
        this.storedCount = storedCount;
    }

    @Override
    public int getUsedElementCount() {
        return storedCount;
    }

    @Override
    public DataValueType getValueType() {
        return header.valueType();
    }

    @Override
    public void setValueType(DataValueType valueType) {
        owner.beforeEdit();
        header.setValueType(valueType);
    }

    @Override
    @SuppressWarnings("unchecked")
    public <T> IDfsItemData<T> createEmptyItemData() {
        return new DfsItemData<>(
                getItemNumber(), 0, 0, header.type(), (T) owner.newArray(header.type(), header.size()));
    }

    @Override
    public List<Integer> getAssociatedStaticItemNumbers() {
        return header.associated();
    }

    @Override
    public double getMaxValue() {
        return extreme(0);
    }

    @Override
    public double getMinValue() {
        return extreme(1);
    }

    private double extreme(int which) {
        owner.updateStatistics(getItemNumber());
        double value = header.statistics()[which];
        return value == owner.deleteValue(DfsSimpleType.DOUBLE)
                ? value
                : conversion().toCaller(value);
    }

    @Override
    public long getDeleteValueCount() {
        owner.updateStatistics(getItemNumber());
        return (long) header.statistics()[2];
    }

    @Override
    public @Nullable ValueStatistics getValueStatistics(int valueIndex) {
        Objects.checkIndex(valueIndex, getElementCount());
        double[] sums = header.valueStatistics();
        int slot = sums == null ? -1 : owner.slot(valueIndex);
        return sums == null || slot < 0 || slot >= sums.length / ItemHeader.STATISTICS
                ? null
                : ValueSums.describe(
                        sums, slot, conversion()::toCaller, conversion().factor());
    }
}
