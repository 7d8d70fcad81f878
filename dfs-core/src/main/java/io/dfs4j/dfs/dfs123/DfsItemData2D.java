package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.internal.array.NestedArrays;
import io.dfs4j.dfs.model.IDfsItemData;

/**
 * The values of a grid, by cell.
 *
 * @param <T> the primitive array, such as {@code float[]}
 */
public final class DfsItemData2D<T> extends GridData<T> implements IDfsItemData2D<T> {
    private final int xCount;
    private final int yCount;

    /** Wraps an array in which x runs fastest, with no copy. The item number is 0. */
    public DfsItemData2D(T data, int xCount, int yCount) {
        this(xCount, yCount, detached(data, xCount, yCount));
    }

    DfsItemData2D(int xCount, int yCount, IDfsItemData<T> record) {
        super(record);
        this.xCount = xCount;
        this.yCount = yCount;
    }

    @Override
    public int indexOf(int j, int k) {
        return cell(j, k, xCount, yCount);
    }

    @Override
    public T[] to2DArray() {
        return NestedArrays.matrix(getData(), xCount, yCount);
    }
}
