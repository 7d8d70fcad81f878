package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.model.DfsItemDecoratorBase;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDataConverter;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsParameters;

/**
 * Shows static and dynamic float items as double items, with the file's double delete value where a value is missing.
 * Values that are written are rounded to floats, and a finite one past their range is refused. Put it before a unit
 * converter to convert in double precision.
 */
public final class DfsConvertFloatToDouble extends PointwiseConverter {
    /** A converter that can serve any number of files at once. */
    public DfsConvertFloatToDouble() {}

    @Override
    public IDfsDataConverter forOpening(IDfsParameters parameters) {
        return new DfsConvertFloatToDouble();
    }

    @Override
    IDfsItemInfo show(IDfsItemInfo item) {
        return item.getDataType() != DfsSimpleType.FLOAT
                ? item
                : new DfsItemDecoratorBase(item) {
                    @Override
                    public DfsSimpleType getDataType() {
                        return DfsSimpleType.DOUBLE;
                    }
                };
    }
}
