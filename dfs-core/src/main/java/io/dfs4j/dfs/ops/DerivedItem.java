package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.DfsDynamicItemDecoratorBase;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import java.util.List;

/** An item of an output that is made from one of an input. Unlike an item builder, it takes any quantity as it is. */
final class DerivedItem extends DfsDynamicItemDecoratorBase {
    private final String name;
    private final DfsSimpleType type;
    private final boolean series;

    private DerivedItem(IDfsDynamicItemInfo source, String name, DfsSimpleType type, boolean series) {
        super(source);
        this.name = name;
        this.type = type;
        this.series = series;
    }

    /** For computed values, which need not fit a whole-number type. */
    static DerivedItem computed(IDfsDynamicItemInfo source, String name) {
        DfsSimpleType type = source.getDataType();
        return new DerivedItem(source, name, type.isFloatingPoint() ? type : DfsSimpleType.DOUBLE, false);
    }

    /** For one of the source's values. */
    static DerivedItem series(IDfsDynamicItemInfo source, String name) {
        return new DerivedItem(source, name, source.getDataType(), true);
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public DfsSimpleType getDataType() {
        return type;
    }

    @Override
    public IDfsSpatialAxis getSpatialAxis() {
        return series ? new DfsFactory().createAxisEqD0() : super.getSpatialAxis();
    }

    @Override
    public int getElementCount() {
        return series ? 1 : super.getElementCount();
    }

    @Override
    public List<Integer> getAssociatedStaticItemNumbers() {
        return series ? List.of() : super.getAssociatedStaticItemNumbers();
    }
}
