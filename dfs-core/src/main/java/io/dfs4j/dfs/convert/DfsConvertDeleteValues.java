package io.dfs4j.dfs.convert;

import io.dfs4j.dfs.model.IDfsDataConverter;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsParameters;

/**
 * Shows the missing values of static and dynamic float and double items as markers of the caller's choice, such as
 * NaN. The header then reports those markers. On a write, each value that equals its marker is stored as missing.
 */
public final class DfsConvertDeleteValues extends PointwiseConverter {
    private final double deleteValueDouble;
    private final float deleteValueFloat;

    /** A converter to these markers, which can serve any number of files at once. */
    public DfsConvertDeleteValues(double deleteValueDouble, float deleteValueFloat) {
        this.deleteValueDouble = deleteValueDouble;
        this.deleteValueFloat = deleteValueFloat;
    }

    @Override
    public IDfsDataConverter forOpening(IDfsParameters parameters) {
        return new DfsConvertDeleteValues(deleteValueDouble, deleteValueFloat);
    }

    @Override
    public IDfsFileInfo convert(IDfsFileInfo fileInfo) {
        return new MarkedFileInfo(fileInfo, deleteValueDouble, deleteValueFloat);
    }

    @Override
    IDfsItemInfo show(IDfsItemInfo item) {
        return item;
    }
}
