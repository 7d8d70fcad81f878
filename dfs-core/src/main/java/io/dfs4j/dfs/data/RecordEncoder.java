package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.bytes.ArrayBytes;
import io.dfs4j.dfs.internal.math.FloatChunk;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.internal.work.IdleValue;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** Turns a dataset's values into the records of a DFS file. Threads can share it for parts. */
final class RecordEncoder {
    private static final int CHUNK = FloatChunk.SIZE;

    private final IDfsFileInfo target;
    private final Spare chunks = new Spare();
    private final Spare others = new Spare();
    private final IdleValue<FloatChunk> narrowed = new IdleValue<>();
    /** Items of the same size share their room, so no whole step is held. */
    private final Map<Integer, double[]> wholes = new HashMap<>();

    RecordEncoder(IDfsFile target) {
        this.target = target.getFileInfo();
    }

    static boolean isStored(Dataset source) {
        return source.reader instanceof StoredReader stored && stored.isStored();
    }

    /** Fills an array of the item's type and size. */
    void encode(Dataset source, int position, int step, Object record) {
        int size = source.size(position);
        if (isStored(source)) {
            ((StoredReader) source.reader).readStored(position, step, record);
        } else {
            double[] whole = wholes.computeIfAbsent(size, double[]::new);
            source.reader.read(position, step, whole);
            Item item = source.items().get(position);
            if (record instanceof float[] floats) {
                FloatChunk chunk = narrowed.take(FloatChunk::new);
                for (int done = 0; done < size; done += CHUNK) {
                    int length = Math.min(CHUNK, size - done);
                    narrow(item, step, whole, done, length, chunk);
                    System.arraycopy(chunk.values, 0, floats, done, length);
                }
                narrowed.keep(chunk);
            } else {
                narrow(item, step, whole, size, record);
            }
        }
    }

    /** Fills a buffer with some values in the item's type, from a source that reads in parallel. */
    void encode(Dataset source, int position, int step, int first, int count, ByteBuffer into) {
        if (isStored(source)) {
            ((StoredReader) source.reader).readStoredPart(position, step, first, count, into);
            return;
        }
        Item item = source.items().get(position);
        double[] values = chunks.take(CHUNK);
        FloatChunk floats = narrowed.take(FloatChunk::new);
        boolean single = item.dataType() == DfsSimpleType.FLOAT;
        Object stored = single ? floats.values : others.take(item.dataType(), CHUNK);
        for (int done = 0; done < count; done += CHUNK) {
            int length = Math.min(CHUNK, count - done);
            if (!single) {
                source.reader.readPart(position, step, first + done, length, values);
                narrow(item, step, values, length, stored);
            } else if (!(source.reader instanceof FloatReader direct
                    && direct.readFloats(position, step, first + done, length, target.getDeleteValueFloat(), floats))) {
                source.reader.readPart(position, step, first + done, length, values);
                narrow(item, step, values, 0, length, floats);
            }
            ArrayBytes.put(into, stored, 0, length);
        }
        chunks.keep(values);
        narrowed.keep(floats);
        if (!single) {
            others.keep(stored);
        }
    }

    private void narrow(Item item, int step, double[] from, int first, int count, FloatChunk into) {
        try {
            into.narrow(from, first, count, target.getDeleteValueFloat());
        } catch (IllegalArgumentException e) {
            throw refusal(item, step, e);
        }
    }

    private void narrow(Item item, int step, double[] from, int count, Object into) {
        try {
            narrow(from, count, item.dataType(), target.getDeleteValue(item.dataType()), into);
        } catch (IllegalArgumentException e) {
            throw refusal(item, step, e);
        }
    }

    private DfsException refusal(Item item, int step, IllegalArgumentException e) {
        return new DfsException(
                target.getFileName() + ": item '" + item.name() + "' at step " + step + ": " + e.getMessage(), e);
    }

    private static void narrow(double[] from, int count, DfsSimpleType type, double delete, Object into) {
        for (int i = 0; i < count; i++) {
            double value = from[i];
            if (Double.isNaN(value) && type.getByteSize() == 2) {
                throw new IllegalArgumentException(type + " has no mark for a gap; store the item as another type");
            }
            if (value == delete && type != DfsSimpleType.DOUBLE) {
                throw new IllegalArgumentException(
                        Notes.number(value) + " means missing in " + type + "; store the item as another type");
            }
            type.setDouble(into, i, Double.isNaN(value) ? delete : value == delete ? Math.nextUp(value) : value);
        }
    }
}
