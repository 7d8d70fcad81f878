package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsItemDecoratorBase;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.ValueStatistics;
import io.dfs4j.eum.UnitConverter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A converted dynamic item, whose statistics follow its values. */
final class DynamicView extends DfsItemDecoratorBase implements IDfsDynamicItemInfo {
    private final IDfsDynamicItemInfo source;
    private final IDfsItemInfo shown;
    private final PointwiseConverter converter;

    DynamicView(IDfsDynamicItemInfo source, IDfsItemInfo shown, PointwiseConverter converter) {
        super(shown);
        this.source = source;
        this.shown = shown;
        this.converter = converter;
    }

    ValueMap map() {
        return converter.map(source, shown);
    }

    @Override
    public <T> IDfsItemData<T> createEmptyItemData() {
        return converter.allocate(
                (long) getElementCount() * getDataType().getByteSize(), IDfsDynamicItemInfo.super::createEmptyItemData);
    }

    @Override
    public DataValueType getValueType() {
        return source.getValueType();
    }

    @Override
    public void setValueType(DataValueType valueType) {
        source.setValueType(valueType);
    }

    @Override
    public List<Integer> getAssociatedStaticItemNumbers() {
        return source.getAssociatedStaticItemNumbers();
    }

    @Override
    public double getMaxValue() {
        return converter.extreme(source.getMaxValue(), map());
    }

    @Override
    public double getMinValue() {
        return converter.extreme(source.getMinValue(), map());
    }

    @Override
    public long getDeleteValueCount() {
        return source.getDeleteValueCount();
    }

    @Override
    public @Nullable ValueStatistics getValueStatistics(int valueIndex) {
        ValueStatistics stored = source.getValueStatistics(valueIndex);
        UnitConverter units = map().units();
        return stored == null
                ? null
                : new ValueStatistics(
                        units.convert(stored.min()),
                        units.convert(stored.max()),
                        units.convert(stored.mean()),
                        stored.standardDeviation() * units.getFactor(),
                        stored.autoCorrelation(),
                        stored.count(),
                        stored.deleteValueCount(),
                        stored.pairCount());
    }
}
