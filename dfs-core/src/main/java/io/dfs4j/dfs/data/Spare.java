package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.work.IdleValue;
import io.dfs4j.dfs.model.DfsSimpleType;

/** Keeps one array between calls, so that a scan allocates nothing. */
final class Spare {
    private final IdleValue<Object> idle = new IdleValue<>();

    Object take(DfsSimpleType type, int length) {
        Object array = idle.take();
        return array != null && type.isArray(array) && java.lang.reflect.Array.getLength(array) == length
                ? array
                : type.newArray(length);
    }

    double[] take(int length) {
        return (double[]) take(DfsSimpleType.DOUBLE, length);
    }

    void keep(Object array) {
        idle.keep(array);
    }
}
