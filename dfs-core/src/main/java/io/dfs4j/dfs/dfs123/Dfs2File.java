package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An open dfs2 file: a grid series.
 *
 * <pre>{@code
 * try (Dfs2File file = DfsFileFactory.dfs2FileOpen("result.dfs2")) {
 *     float depth = file.readItemTimeStep(1, 0).getFloat(3, 4);
 * }
 * }</pre>
 */
public final class Dfs2File extends Dfs123File implements IDfs2File {
    private final int xCount;
    private final int yCount;

    /**
     * Wraps a file, which is closed with this one. The cursor of a writable file goes back to where opening put it.
     *
     * @throws DfsException saying what the file is, if it is no dfs2; it then stays open
     */
    public Dfs2File(IDfsFile dfsFile) {
        this(dfsFile, null);
    }

    Dfs2File(IDfsFile file, @Nullable List<IDfsStaticItem> staticItems) {
        super(file, 2, staticItems);
        xCount = getSpatialAxis().sizeOfDimension(1);
        yCount = getSpatialAxis().sizeOfDimension(2);
    }

    private <T> IDfsItemData2D<T> byCell(IDfsItemData<T> record) {
        return new DfsItemData2D<>(xCount, yCount, record);
    }

    @Override
    public <T> @Nullable IDfsItemData2D<T> readItemTimeStepNext() {
        IDfsItemData<T> record = super.readItemTimeStepNext();
        return record == null ? null : byCell(record);
    }

    @Override
    public <T> IDfsItemData2D<T> readItemTimeStep(int itemNumber, int timestepIndex) {
        return byCell(super.readItemTimeStep(itemNumber, timestepIndex));
    }

    @Override
    public <T> IDfsItemData2D<T> readItemTimeStep(IDfsItemData2D<T> itemData, int timestepIndex) {
        super.readItemTimeStep(itemData, timestepIndex);
        return itemData;
    }

    @Override
    public <T> IDfsItemData2D<T> createEmptyItemData(int itemNumber) {
        return byCell(super.createEmptyItemData(itemNumber));
    }
}
