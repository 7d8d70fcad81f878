package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.lang.reflect.Array;

/** An array of any type, with the delete value of its file. That is NaN for the short types, which have none. */
record Values(DfsSimpleType type, Object array, double delete) {
    int length() {
        return Array.getLength(array);
    }

    double get(int index) {
        return type.getDouble(array, index);
    }

    boolean isMissing(double value) {
        return value == delete || (Double.isNaN(delete) && Double.isNaN(value));
    }

    /** Stores the delete value, or 0 in a type that has none. */
    void setMissing(int index) {
        type.setDouble(array, index, Double.isNaN(delete) && !type.isFloatingPoint() ? 0 : delete);
    }
}
