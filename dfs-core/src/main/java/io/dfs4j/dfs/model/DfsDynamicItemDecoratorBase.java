package io.dfs4j.dfs.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A dynamic item that passes every call on to another. A converter overrides what it changes. */
public abstract class DfsDynamicItemDecoratorBase extends DfsItemDecoratorBase implements IDfsDynamicItemInfo {
    private final IDfsDynamicItemInfo item;

    /** Wraps an item, with no copy. */
    protected DfsDynamicItemDecoratorBase(IDfsDynamicItemInfo item) {
        super(item);
        this.item = item;
    }

    /** {@return the item that is wrapped} */
    public IDfsDynamicItemInfo getDynamicItemInfo() {
        return item;
    }

    @Override
    public DataValueType getValueType() {
        return item.getValueType();
    }

    @Override
    public void setValueType(DataValueType valueType) {
        item.setValueType(valueType);
    }

    @Override
    public List<Integer> getAssociatedStaticItemNumbers() {
        return item.getAssociatedStaticItemNumbers();
    }

    @Override
    public double getMaxValue() {
        return item.getMaxValue();
    }

    @Override
    public double getMinValue() {
        return item.getMinValue();
    }

    @Override
    public long getDeleteValueCount() {
        return item.getDeleteValueCount();
    }

    @Override
    public @Nullable ValueStatistics getValueStatistics(int valueIndex) {
        return item.getValueStatistics(valueIndex);
    }
}
