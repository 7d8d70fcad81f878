package io.dfs4j.dfs.dfs123;

import org.jspecify.annotations.Nullable;

/**
 * An open grid series, whose records are indexed by cell. Values belong to the centres of the cells. The projection's origin
 * is the centre of the first cell, but with {@code NON-UTM} its lower left corner.
 */
public interface IDfs2File extends IDfs123File {
    @Override
    <T> @Nullable IDfsItemData2D<T> readItemTimeStepNext();

    @Override
    <T> IDfsItemData2D<T> readItemTimeStep(int itemNumber, int timestepIndex);

    /**
     * Reads a record into the caller's array, so that a scan allocates nothing.
     *
     * @param <T> the array type, such as {@code float[]}
     * @param itemData names the item, and receives values, time and step index
     * @return {@code itemData}
     */
    <T> IDfsItemData2D<T> readItemTimeStep(IDfsItemData2D<T> itemData, int timestepIndex);

    @Override
    <T> IDfsItemData2D<T> createEmptyItemData(int itemNumber);
}
