package io.dfs4j.dfs.internal.math;

/** Keeps a finite number from being stored as an infinite float. A refusal is an IllegalArgumentException. */
public final class FloatRange {
    private FloatRange() {}

    public static boolean overflows(double value) {
        return Float.isInfinite((float) value) && Double.isFinite(value);
    }

    public static float narrow(double value) {
        if (overflows(value)) {
            throw new IllegalArgumentException(limit() + ", but got " + value);
        }
        return (float) value;
    }

    /** Checks values that have been converted to the unit of their file. */
    public static void requireNoOverflow(float[] given, float[] converted) {
        for (int i = 0; i < given.length; i++) {
            if (Float.isInfinite(converted[i]) && Float.isFinite(given[i])) {
                throw new IllegalArgumentException(
                        limit() + ", but " + given[i] + ", at index " + i + ", is more than that in the file's unit");
            }
        }
    }

    private static String limit() {
        return "FLOAT holds numbers up to " + Float.MAX_VALUE;
    }
}
