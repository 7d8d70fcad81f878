package io.dfs4j.dfs.data;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Keeps one array between calls, so that a scan allocates nothing. A second thread just gets a new one. */
final class Spare {
    private final AtomicReference<@Nullable Object> idle = new AtomicReference<>();

    Object take(DfsSimpleType type, int length) {
        Object array = idle.getAndSet(null);
        return array != null && type.isArray(array) && java.lang.reflect.Array.getLength(array) == length
                ? array
                : type.newArray(length);
    }

    double[] take(int length) {
        return (double[]) take(DfsSimpleType.DOUBLE, length);
    }

    void keep(Object array) {
        idle.set(array);
    }
}
