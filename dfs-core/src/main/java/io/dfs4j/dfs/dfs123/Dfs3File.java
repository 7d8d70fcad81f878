package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open dfs3 file: a series of 3D grids.
 *
 * <pre>{@code
 * try (Dfs3File file = DfsFileFactory.dfs3FileOpen("result.dfs3")) {
 *     float salinity = file.readItemTimeStep(3, 0).getFloat(3, 4, 0);
 * }
 * }</pre>
 */
public final class Dfs3File extends Dfs123File implements IDfs3File {
    private final int xCount;
    private final int yCount;
    private final int zCount;

    /**
     * Wraps a file, which is closed with this one. The cursor of a writable file goes back to where opening put it.
     *
     * @throws DfsException saying what the file is, if it is no dfs3; it then stays open
     */
    public Dfs3File(IDfsFile dfsFile) {
        this(dfsFile, null);
    }

    Dfs3File(IDfsFile file, @Nullable List<IDfsStaticItem> staticItems) {
        super(file, 3, staticItems);
        xCount = getSpatialAxis().sizeOfDimension(1);
        yCount = getSpatialAxis().sizeOfDimension(2);
        zCount = getSpatialAxis().sizeOfDimension(3);
    }

    private <T> IDfsItemData3D<T> byCell(IDfsItemData<T> record) {
        return new DfsItemData3D<>(xCount, yCount, zCount, record);
    }

    @Override
    public <T> @Nullable IDfsItemData3D<T> readItemTimeStepNext() {
        IDfsItemData<T> record = super.readItemTimeStepNext();
        return record == null ? null : byCell(record);
    }

    @Override
    public <T> IDfsItemData3D<T> readItemTimeStep(int itemNumber, int timestepIndex) {
        return byCell(super.readItemTimeStep(itemNumber, timestepIndex));
    }

    @Override
    public <T> IDfsItemData3D<T> readItemTimeStep(IDfsItemData3D<T> itemData, int timestepIndex) {
        super.readItemTimeStep(itemData, timestepIndex);
        return itemData;
    }

    @Override
    public <T> IDfsItemData3D<T> createEmptyItemData(int itemNumber) {
        return byCell(super.createEmptyItemData(itemNumber));
    }
}
