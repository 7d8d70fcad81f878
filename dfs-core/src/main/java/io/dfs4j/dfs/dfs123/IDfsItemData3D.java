package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.model.IDfsItemData;
import java.lang.reflect.Array;

/**
 * A record of a dfs3, by cell: column {@code j} along x, row {@code k} along y and layer {@code l} upwards, each from 0.
 * A cell outside the grid is an {@link IndexOutOfBoundsException}. A change is made in {@link #getData}, and reaches
 * the file when that array is written.
 *
 * @param <T> the primitive array that holds the item's type, such as {@code float[]}
 */
public interface IDfsItemData3D<T> extends IDfsItemData<T> {
    /** {@return where a cell lies in {@link #getData}, which is also how {@code readTimeSeries} names it} */
    int indexOf(int j, int k, int l);

    /** {@return a copy of the values, indexed {@code [j][k][l]}} */
    T[][] to3DArray();

    /** {@return the value of a cell, boxed in the type of its array} */
    default Number get(int j, int k, int l) {
        return (Number) Array.get(getData(), indexOf(j, k, l));
    }

    /** {@return the value of a cell, of any type, rounded to a float} */
    default float getFloat(int j, int k, int l) {
        return getFloat(indexOf(j, k, l));
    }

    /** {@return the value of a cell, of any type, widened without loss} */
    default double getDouble(int j, int k, int l) {
        return getDouble(indexOf(j, k, l));
    }

    /** {@return the value of a cell, or the bits of an unsigned int} A fraction is an {@link IllegalStateException}. */
    default int getInt(int j, int k, int l) {
        return GridData.whole(this, indexOf(j, k, l));
    }

    /** Changes a cell of any type. A whole-number item refuses what it cannot hold exactly. */
    default void set(int j, int k, int l, double value) {
        getDataType().setDouble(getData(), indexOf(j, k, l), value);
    }

    /** The same as {@link #set}. */
    default void setFloat(int j, int k, int l, float value) {
        set(j, k, l, value);
    }

    /** The same as {@link #set}. */
    default void setDouble(int j, int k, int l, double value) {
        set(j, k, l, value);
    }

    /** Like {@link #set}, but an unsigned int item takes the value's bits. */
    default void setInt(int j, int k, int l, int value) {
        GridData.setWhole(this, indexOf(j, k, l), value);
    }
}
