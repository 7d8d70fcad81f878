package io.dfs4j.dfs.internal.statistics;

import io.dfs4j.dfs.internal.codec.ArrayCodec;
import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/**
 * The figures of values that are written as bytes, for one thread at a time. It keeps its bounds from part to
 * part, since values within them are told fastest.
 */
public final class PartStatistics {
    private final FileHeader header;
    private final Map<Integer, RunningExtremes> items = new HashMap<>();
    private final Map<DfsSimpleType, Object> arrays = new EnumMap<>(DfsSimpleType.class);
    private final FloatScreen screen = new FloatScreen(BufferPool.SIZE / Float.BYTES);

    public PartStatistics(FileHeader header) {
        this.header = header;
    }

    /** Takes the values of an item that fill a little-endian buffer. Gives their delete values, and the bounds so far. */
    public RunningExtremes add(int item, ByteBuffer values, int count) {
        RunningExtremes extremes = items.computeIfAbsent(item, unused -> new RunningExtremes());
        extremes.deletes = 0;
        add(extremes, header.items().get(item).type(), values, count);
        RunningExtremes copy = new RunningExtremes();
        copy.set(extremes);
        return copy;
    }

    private void add(RunningExtremes extremes, DfsSimpleType type, ByteBuffer values, int count) {
        double delete = header.deleteValue(type);
        if (type == DfsSimpleType.FLOAT && FloatScreen.serves(extremes, count, delete)) {
            screen.add(extremes, values, (float) delete);
            return;
        }
        // So few at a time stay in the nearest cache, and are never worth a screen of their own.
        int most = 1 << 11;
        Object array = arrays.computeIfAbsent(type, unused -> type.newArray(most));
        for (int done = 0; done < count; done += most) {
            int length = Math.min(most, count - done);
            ArrayCodec.get(values, done * type.getByteSize(), type, array, 0, length);
            extremes.add(type, array, length, delete);
        }
    }
}
