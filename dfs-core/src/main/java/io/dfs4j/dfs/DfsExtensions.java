package io.dfs4j.dfs;

import io.dfs4j.dfs.internal.array.KeyedCells;
import io.dfs4j.dfs.internal.array.NestedArrays;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.time.LocalDateTime;

/**
 * Helpers for dates and for primitive arrays. The other members of DHI's class of this name are methods of the types
 * that they extend: the axes, {@link IDfsItemData} and {@link IDfsFile}.
 *
 * <p>In a flat array x runs fastest, then y, then z. Keys count from 0. A size or a key that does not fit is an
 * {@link IllegalArgumentException}.
 */
public final class DfsExtensions {
    private DfsExtensions() {}

    /** {@return the year plus the part of it that has passed, so 2001.5 at noon on 2 July 2001} */
    public static double totalYear(LocalDateTime dateTime) {
        return dateTime.getYear()
                + (dateTime.getDayOfYear() - 1 + dayFraction(dateTime))
                        / dateTime.toLocalDate().lengthOfYear();
    }

    /** {@return the part of the month that has passed, from 0 up to 1, by that month's own length} */
    public static double monthFraction(LocalDateTime dateTime) {
        return (dateTime.getDayOfMonth() - 1 + dayFraction(dateTime))
                / dateTime.toLocalDate().lengthOfMonth();
    }

    private static double dayFraction(LocalDateTime dateTime) {
        return (double) dateTime.toLocalTime().toNanoOfDay() / 86_400e9;
    }

    /**
     * {@return the length of a unit in seconds} A month is 30 days and a year 365.
     *
     * @throws IllegalArgumentException if it is no unit of time
     */
    public static double toSecondsFactor(EumUnit timeUnit) {
        return new UnitConverter(timeUnit, EumUnit.SEC).getFactor();
    }

    /** {@return a new array with the floats widened} The float delete value does not become the double one. */
    public static double[] toDoubleArray(float[] floats) {
        return toDoubleArray(floats, new double[floats.length]);
    }

    /** {@return {@code doubles}, whose start is filled with the floats, widened} */
    public static double[] toDoubleArray(float[] floats, double[] doubles) {
        requireRoom(floats.length, doubles.length);
        for (int i = 0; i < floats.length; i++) {
            doubles[i] = floats[i];
        }
        return doubles;
    }

    /**
     * {@return a new array with the doubles rounded} As in a cast, one past a float's range becomes infinite, and the
     * double delete value does not become the float one.
     */
    public static float[] toFloatArray(double[] doubles) {
        return toFloatArray(doubles, new float[doubles.length]);
    }

    /** {@return {@code floats}, whose start is filled with the doubles, rounded} */
    public static float[] toFloatArray(double[] doubles, float[] floats) {
        requireRoom(doubles.length, floats.length);
        for (int i = 0; i < doubles.length; i++) {
            floats[i] = (float) doubles[i];
        }
        return floats;
    }

    private static void requireRoom(int source, int target) {
        if (source > target) {
            throw new IllegalArgumentException("Expected room for " + source + " values, but got " + target);
        }
    }

    /** {@return a copy of a grid, indexed {@code [x][y]}} */
    public static float[][] reShape(float[] data, int xSize, int ySize) {
        return NestedArrays.matrix(data, xSize, ySize);
    }

    /** {@return a copy of a grid, indexed {@code [x][y]}} */
    public static double[][] reShape(double[] data, int xSize, int ySize) {
        return NestedArrays.matrix(data, xSize, ySize);
    }

    /** {@return a copy of a grid, indexed {@code [x][y]}} */
    public static byte[][] reShape(byte[] data, int xSize, int ySize) {
        return NestedArrays.matrix(data, xSize, ySize);
    }

    /** {@return a copy of a grid, indexed {@code [x][y]}} */
    public static int[][] reShape(int[] data, int xSize, int ySize) {
        return NestedArrays.matrix(data, xSize, ySize);
    }

    /** {@return a copy of a grid, indexed {@code [x][y]}} */
    public static short[][] reShape(short[] data, int xSize, int ySize) {
        return NestedArrays.matrix(data, xSize, ySize);
    }

    /** {@return a copy of a block, indexed {@code [x][y][z]}} */
    public static float[][][] reShape(float[] data, int xSize, int ySize, int zSize) {
        return NestedArrays.block(data, xSize, ySize, zSize);
    }

    /** {@return a copy of a block, indexed {@code [x][y][z]}} */
    public static double[][][] reShape(double[] data, int xSize, int ySize, int zSize) {
        return NestedArrays.block(data, xSize, ySize, zSize);
    }

    /** {@return a copy of a block, indexed {@code [x][y][z]}} */
    public static byte[][][] reShape(byte[] data, int xSize, int ySize, int zSize) {
        return NestedArrays.block(data, xSize, ySize, zSize);
    }

    /** {@return a copy of a block, indexed {@code [x][y][z]}} */
    public static int[][][] reShape(int[] data, int xSize, int ySize, int zSize) {
        return NestedArrays.block(data, xSize, ySize, zSize);
    }

    /** {@return a copy of a block, indexed {@code [x][y][z]}} */
    public static short[][][] reShape(short[] data, int xSize, int ySize, int zSize) {
        return NestedArrays.block(data, xSize, ySize, zSize);
    }

    /** {@return the value of each key's cell, from a full block} */
    public static float[] dfsEncode(
            float[] uncompressed, int xSize, int ySize, int zSize, int[] xKey, int[] yKey, int[] zKey) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).pick(uncompressed);
    }

    /** {@return the value of each key's cell, from a full block} */
    public static double[] dfsEncode(
            double[] uncompressed, int xSize, int ySize, int zSize, int[] xKey, int[] yKey, int[] zKey) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).pick(uncompressed);
    }

    /** {@return the value of each key's cell, from a full block} */
    public static byte[] dfsEncode(
            byte[] uncompressed, int xSize, int ySize, int zSize, int[] xKey, int[] yKey, int[] zKey) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).pick(uncompressed);
    }

    /** {@return the value of each key's cell, from a full block} */
    public static int[] dfsEncode(
            int[] uncompressed, int xSize, int ySize, int zSize, int[] xKey, int[] yKey, int[] zKey) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).pick(uncompressed);
    }

    /** {@return the value of each key's cell, from a full block} */
    public static short[] dfsEncode(
            short[] uncompressed, int xSize, int ySize, int zSize, int[] xKey, int[] yKey, int[] zKey) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).pick(uncompressed);
    }

    /** {@return the value of each key's cell, from a full block in any primitive array} */
    public static Object dfsEncode(
            Object uncompressed, int xSize, int ySize, int zSize, int[] xKey, int[] yKey, int[] zKey) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).pick(uncompressed);
    }

    /** {@return the full block, with the delete value in each cell that has no key} */
    public static float[] dfsDecode(
            float[] compressed,
            int xSize,
            int ySize,
            int zSize,
            int[] xKey,
            int[] yKey,
            int[] zKey,
            float deleteValue) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).spread(compressed, deleteValue);
    }

    /** {@return the full block, with the delete value in each cell that has no key} */
    public static double[] dfsDecode(
            double[] compressed,
            int xSize,
            int ySize,
            int zSize,
            int[] xKey,
            int[] yKey,
            int[] zKey,
            double deleteValue) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).spread(compressed, deleteValue);
    }

    /** {@return the full block, with the delete value in each cell that has no key} */
    public static byte[] dfsDecode(
            byte[] compressed, int xSize, int ySize, int zSize, int[] xKey, int[] yKey, int[] zKey, byte deleteValue) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).spread(compressed, deleteValue);
    }

    /** {@return the full block, with the delete value in each cell that has no key} */
    public static int[] dfsDecode(
            int[] compressed, int xSize, int ySize, int zSize, int[] xKey, int[] yKey, int[] zKey, int deleteValue) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).spread(compressed, deleteValue);
    }

    /** {@return the full block, with the delete value in each cell that has no key} */
    public static short[] dfsDecode(
            short[] compressed,
            int xSize,
            int ySize,
            int zSize,
            int[] xKey,
            int[] yKey,
            int[] zKey,
            short deleteValue) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).spread(compressed, deleteValue);
    }

    /** {@return the full block in an array of the same type, with the delete value in each cell that has no key} */
    public static Object dfsDecode(
            Object compressed,
            int xSize,
            int ySize,
            int zSize,
            int[] xKey,
            int[] yKey,
            int[] zKey,
            double deleteValue) {
        return new KeyedCells(xSize, ySize, zSize, xKey, yKey, zKey).spread(compressed, deleteValue);
    }
}
