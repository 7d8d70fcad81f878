package io.dfs4j.dfs.internal.array;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.lang.reflect.Array;
import java.util.Arrays;

/** Turns a flat primitive array, in which x runs fastest, into nested ones that are indexed x first. */
public final class NestedArrays {
    private NestedArrays() {}

    /** A copy, indexed {@code [j][k]}. */
    public static <T> T[] matrix(T flat, int xCount, int yCount) {
        requireSize(flat, xCount, yCount);
        return strided(flat, 0, 1, xCount, yCount);
    }

    /** A copy, indexed {@code [j][k][l]}. */
    @SuppressWarnings("unchecked")
    public static <T> T[][] block(T flat, int xCount, int yCount, int zCount) {
        requireSize(flat, xCount, yCount, zCount);
        T[][] block = (T[][]) Array.newInstance(flat.getClass().arrayType(), xCount);
        Arrays.setAll(block, j -> strided(flat, j, xCount, yCount, zCount));
        return block;
    }

    @SuppressWarnings("unchecked")
    private static <T> T[] strided(T flat, int first, int stride, int outer, int inner) {
        T[] rows = (T[]) Array.newInstance(flat.getClass(), outer);
        DfsSimpleType type = DfsSimpleType.of(flat);
        for (int a = 0; a < outer; a++) {
            rows[a] = (T) type.newArray(inner);
            for (int b = 0; b < inner; b++) {
                type.setDouble(rows[a], b, type.getDouble(flat, first + (a + b * outer) * stride));
            }
        }
        return rows;
    }

    /** The number of cells of a grid, which one array must be able to hold. */
    public static int size(int... counts) {
        long size = 1;
        for (int count : counts) {
            size *= count;
            if (count < 0 || size > Integer.MAX_VALUE) {
                throw new IllegalArgumentException("No array holds a grid of size " + Arrays.toString(counts));
            }
        }
        return (int) size;
    }

    public static void requireSize(Object flat, int... counts) {
        if (Array.getLength(flat) != size(counts)) {
            throw new IllegalArgumentException("A grid of size " + Arrays.toString(counts) + " needs " + size(counts)
                    + " values, but got " + Array.getLength(flat));
        }
    }
}
