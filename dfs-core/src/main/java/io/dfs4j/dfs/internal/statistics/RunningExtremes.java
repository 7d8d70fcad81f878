package io.dfs4j.dfs.internal.statistics;

import io.dfs4j.dfs.model.DfsSimpleType;
import org.jspecify.annotations.Nullable;

/** The largest and the smallest value and the number of delete values so far. NaN is neither. */
public final class RunningExtremes {
    double max = Double.NEGATIVE_INFINITY;
    double min = Double.POSITIVE_INFINITY;
    long deletes;

    private @Nullable FloatScreen screen;

    boolean hasValues() {
        return min <= max;
    }

    void set(RunningExtremes other) {
        max = other.max;
        min = other.min;
        deletes = other.deletes;
    }

    void add(RunningExtremes other) {
        max = other.max > max ? other.max : max;
        min = other.min < min ? other.min : min;
        deletes += other.deletes;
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
        if (values instanceof double[] doubles) {
            for (int i = 0; i < count; i++) {
                add(doubles[i], delete);
            }
        } else if (!(values instanceof float[] floats)) {
            for (int i = 0; i < count; i++) {
                add(type.getDouble(values, i), delete);
            }
        } else if (FloatScreen.serves(this, count, delete)) {
            screen = screen == null ? new FloatScreen(count) : screen;
            screen.add(this, floats, count, (float) delete);
        } else {
            deletes += widen(floats, count, (float) delete);
        }
    }

    /** Takes the first values of an array into max and min, and returns how many of them are delete values. */
    int widen(float[] values, int count, float delete) {
        float high = Float.NEGATIVE_INFINITY;
        float low = Float.POSITIVE_INFINITY;
        int found = 0;
        for (int i = 0; i < count; i++) {
            float value = values[i];
            if (value == delete) {
                found++;
                continue;
            }
            if (value > high) {
                high = value;
            }
            if (value < low) {
                low = value;
            }
        }
        max = high > max ? high : max;
        min = low < min ? low : min;
        return found;
    }
}
