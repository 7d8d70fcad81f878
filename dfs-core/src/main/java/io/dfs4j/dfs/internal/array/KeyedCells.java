package io.dfs4j.dfs.internal.array;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.lang.reflect.Array;
import java.util.Arrays;

/** The cells of a block that compression keys name, for arrays of any primitive type. */
public final class KeyedCells {
    private final int[] sizes;
    private final int[] cells;

    public KeyedCells(int xSize, int ySize, int zSize, int[] xKey, int[] yKey, int[] zKey) {
        sizes = new int[] {xSize, ySize, zSize};
        NestedArrays.size(sizes);
        if (yKey.length != xKey.length || zKey.length != xKey.length) {
            throw new IllegalArgumentException("The keys must be equally long, but have " + xKey.length + ", "
                    + yKey.length + " and " + zKey.length + " values");
        }
        cells = new int[xKey.length];
        for (int i = 0; i < cells.length; i++) {
            if (outside(xKey[i], xSize) || outside(yKey[i], ySize) || outside(zKey[i], zSize)) {
                throw new IllegalArgumentException("Key " + i + " is (" + xKey[i] + ", " + yKey[i] + ", " + zKey[i]
                        + "), which is outside a grid of size " + Arrays.toString(sizes));
            }
            cells[i] = xKey[i] + xSize * (yKey[i] + ySize * zKey[i]);
        }
    }

    private static boolean outside(int key, int size) {
        return key < 0 || key >= size;
    }

    @SuppressWarnings("unchecked")
    public <T> T pick(T full) {
        DfsSimpleType type = DfsSimpleType.of(full);
        NestedArrays.requireSize(full, sizes);
        Object picked = type.newArray(cells.length);
        for (int i = 0; i < cells.length; i++) {
            type.setDouble(picked, i, type.getDouble(full, cells[i]));
        }
        return (T) picked;
    }

    @SuppressWarnings("unchecked")
    public <T> T spread(T picked, double deleteValue) {
        DfsSimpleType type = DfsSimpleType.of(picked);
        if (Array.getLength(picked) != cells.length) {
            throw new IllegalArgumentException(
                    "Expected a value for each of the " + cells.length + " keys, but got " + Array.getLength(picked));
        }
        int size = NestedArrays.size(sizes);
        Object full = type.newArray(size);
        for (int i = 0; i < size; i++) {
            type.setDouble(full, i, deleteValue);
        }
        for (int i = 0; i < cells.length; i++) {
            type.setDouble(full, cells[i], type.getDouble(picked, i));
        }
        return (T) full;
    }
}
