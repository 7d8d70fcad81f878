package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.math.FloatChunk;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.internal.work.IdleValue;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import java.util.HashMap;
import java.util.Map;

/** Turns a dataset's values into the records of a DFS file. Threads can share it for a source that reads in parallel. */
final class RecordEncoder {
    private static final int CHUNK = FloatChunk.SIZE;

    private final IDfsFileInfo target;
    private final Spare chunks = new Spare();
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
        } else if (source.readsInParallel()) {
            double[] chunk = chunks.take(CHUNK);
            for (int done = 0; done < size; done += CHUNK) {
                int count = Math.min(CHUNK, size - done);
                if (!(record instanceof float[] floats
                        && source.reader instanceof FloatReader direct
                        && direct.readFloats(
                                position, step, done, count, target.getDeleteValueFloat(), floats, done))) {
                    source.reader.readPart(position, step, done, count, chunk);
                    store(source.items().get(position), step, chunk, count, record, done);
                }
            }
            chunks.keep(chunk);
        } else {
            double[] whole = wholes.computeIfAbsent(size, double[]::new);
            source.reader.read(position, step, whole);
            store(source.items().get(position), step, whole, size, record, 0);
        }
    }

    private void store(Item item, int step, double[] values, int count, Object record, int at) {
        double delete = target.getDeleteValue(item.dataType());
        try {
            if (record instanceof float[] floats) {
                narrow(values, count, (float) delete, floats, at);
            } else {
                narrow(values, count, item.dataType(), delete, record, at);
            }
        } catch (IllegalArgumentException e) {
            throw new DfsException(
                    target.getFileName() + ": item '" + item.name() + "' at step " + step + ": " + e.getMessage(), e);
        }
    }

    private void narrow(double[] from, int count, float mark, float[] into, int at) {
        FloatChunk chunk = narrowed.take(FloatChunk::new);
        for (int done = 0; done < count; done += CHUNK) {
            int length = Math.min(CHUNK, count - done);
            chunk.narrow(from, done, length, mark);
            System.arraycopy(chunk.values, 0, into, at + done, length);
        }
        narrowed.keep(chunk);
    }

    private static void narrow(double[] from, int count, DfsSimpleType type, double delete, Object into, int at) {
        for (int i = 0; i < count; i++) {
            double value = from[i];
            if (Double.isNaN(value) && type.getByteSize() == 2) {
                throw new IllegalArgumentException(type + " has no mark for a gap; store the item as another type");
            }
            if (value == delete && type != DfsSimpleType.DOUBLE) {
                throw new IllegalArgumentException(
                        Notes.number(value) + " means missing in " + type + "; store the item as another type");
            }
            type.setDouble(into, at + i, Double.isNaN(value) ? delete : value == delete ? Math.nextUp(value) : value);
        }
    }
}
