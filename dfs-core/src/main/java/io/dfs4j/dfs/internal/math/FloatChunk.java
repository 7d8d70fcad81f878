package io.dfs4j.dfs.internal.math;

import java.util.Arrays;

/**
 * Room for floats that stay in the processor's cache, and ways to find the gaps in them without comparing each.
 *
 * <p>Comparing a float takes several times as long as any arithmetic on it, since Java 17 vectorises no loop with a
 * branch. So the loops here divide 0 by a value's distance from the mark: that is NaN for the mark, and 0 for all else.
 */
public final class FloatChunk {
    public static final int SIZE = 1 << 14;

    private static final float[] ZEROS = new float[SIZE];

    public final float[] values;
    /** The indices that the last search found, in order. */
    public final int[] found;

    private final float[] flags;

    public FloatChunk(int size) {
        values = new float[size];
        found = new int[size];
        flags = new float[size];
    }

    public FloatChunk() {
        this(SIZE);
    }

    /** Turns a mark into NaN, and keeps every other number, down to the sign of a zero. */
    public static void unmark(float[] values, int count, float mark) {
        if (!Float.isNaN(mark)) {
            for (int i = 0; i < count; i++) {
                values[i] -= Math.abs(0f / (values[i] - mark));
            }
        }
    }

    /** Finds NaN and a mark that is not NaN, and gives their number. */
    public int findGaps(int count, float mark) {
        flagGaps(values, flags, count, mark);
        return listFlags(count);
    }

    /** The same, with the infinities. For a mark that is NaN it finds the largest float instead. */
    public int findUnusual(int count, float mark) {
        flagUnusual(values, flags, count, Float.isNaN(mark) ? Float.MAX_VALUE : mark);
        return listFlags(count);
    }

    private static void flagGaps(float[] values, float[] flags, int count, float mark) {
        for (int i = 0; i < count; i++) {
            flags[i] = Math.abs(0f / (values[i] - mark));
        }
    }

    private static void flagUnusual(float[] values, float[] flags, int count, float mark) {
        for (int i = 0; i < count; i++) {
            flags[i] = Math.abs(values[i] * 0 / (values[i] - mark));
        }
    }

    private int listFlags(int count) {
        int first = Arrays.mismatch(flags, 0, count, ZEROS, 0, count);
        return first < 0 ? 0 : list(flags, first, count, found);
    }

    private static int list(float[] flags, int from, int to, int[] found) {
        int count = 0;
        for (int i = from; i < to; i++) {
            if (Float.floatToRawIntBits(flags[i]) != 0) {
                found[count++] = i;
            }
        }
        return count;
    }

    /** Puts a value at the first so many places that were found. */
    public void fillFound(int count, float filler) {
        for (int i = 0; i < count; i++) {
            values[found[i]] = filler;
        }
    }

    /**
     * Takes doubles from an index on, with a mark for each NaN. A value that would hit the mark becomes its neighbour.
     *
     * @throws IllegalArgumentException if a finite one would become infinite
     */
    public void narrow(double[] from, int first, int count, float mark) {
        round(from, first, count, values);
        int unusual = findUnusual(count, mark);
        for (int i = 0; i < unusual; i++) {
            double value = from[first + found[i]];
            values[found[i]] = Double.isNaN(value) ? mark : besideMark(value, mark);
        }
    }

    private static void round(double[] from, int first, int count, float[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = (float) from[first + i];
        }
    }

    private static float besideMark(double value, float mark) {
        if (FloatRange.overflows(value)) {
            throw new IllegalArgumentException(value + " is too large for a float; store the item as double");
        }
        return (float) value == mark ? Math.nextUp(mark) : (float) value;
    }
}
