package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.model.DfsSimpleType;

/** The largest and the smallest value and the number of delete values so far. NaN is neither. */
final class Extremes {
    double max = Double.NEGATIVE_INFINITY;
    double min = Double.POSITIVE_INFINITY;
    long deletes;

    boolean hasValues() {
        return min <= max;
    }

    void set(Extremes other) {
        max = other.max;
        min = other.min;
        deletes = other.deletes;
    }

    void add(double value, double delete) {
        if (value == delete) {
            deletes++;
            return;
        }
        if (value > max) {
            max = value;
        }
        if (value < min) {
            min = value;
        }
    }

    void add(DfsSimpleType type, Object values, int count, double delete) {
        if (values instanceof float[] floats) {
            addFloats(floats, (float) delete);
            return;
        }
        for (int i = 0; i < count; i++) {
            add(type.getDouble(values, i), delete);
        }
    }

    /** Nearly all data is float, and this loop is most of what writing it costs beyond the I/O. */
    private void addFloats(float[] values, float delete) {
        float high = Float.NEGATIVE_INFINITY;
        float low = Float.POSITIVE_INFINITY;
        int found = 0;
        for (float value : values) {
            if (value == delete) {
                found++;
            } else {
                if (value > high) {
                    high = value;
                }
                if (value < low) {
                    low = value;
                }
            }
        }
        deletes += found;
        max = high > max ? high : max;
        min = low < min ? low : min;
    }
}
