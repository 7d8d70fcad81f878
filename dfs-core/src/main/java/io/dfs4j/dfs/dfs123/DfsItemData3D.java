package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.internal.array.NestedArrays;
import io.dfs4j.dfs.model.IDfsItemData;

/**
 * The values of a block, by cell.
 *
 * @param <T> the primitive array, such as {@code float[]}
 */
public final class DfsItemData3D<T> extends GridData<T> implements IDfsItemData3D<T> {
    private final int xCount;
    private final int yCount;
    private final int zCount;

    /** Wraps an array in which x runs fastest, with no copy. The item number is 0. */
    public DfsItemData3D(T data, int xCount, int yCount, int zCount) {
        this(xCount, yCount, zCount, detached(data, xCount, yCount, zCount));
    }

    DfsItemData3D(int xCount, int yCount, int zCount, IDfsItemData<T> record) {
        super(record);
        this.xCount = xCount;
        this.yCount = yCount;
        this.zCount = zCount;
    }

    @Override
    public int indexOf(int j, int k, int l) {
        return cell(j, k, xCount, yCount) + xCount * yCount * checked(l, zCount, "z");
    }

    @Override
    public T[][] to3DArray() {
        return NestedArrays.block(getData(), xCount, yCount, zCount);
    }
}
