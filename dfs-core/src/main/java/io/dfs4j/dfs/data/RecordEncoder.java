package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.math.FloatRange;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import java.util.HashMap;
import java.util.Map;

/** Turns a dataset's values into the records of a DFS file. For one thread. */
final class RecordEncoder {
    private record Shape(DfsSimpleType type, int count) {}

    private final IDfsFileInfo target;
    /** Items of the same type and size share their room, so no whole step is held. */
    private final Map<Shape, Object> records = new HashMap<>();

    private final Map<Integer, double[]> values = new HashMap<>();

    RecordEncoder(IDfsFile target) {
        this.target = target.getFileInfo();
    }

    static boolean isStored(Dataset source) {
        return source.reader instanceof StoredReader stored && stored.isStored();
    }

    /** The array is good until the next call. */
    Object encode(Dataset source, int position, int step) {
        Item item = source.items().get(position);
        DfsSimpleType type = item.dataType();
        int size = source.size(position);
        Object record = records.computeIfAbsent(new Shape(type, size), shape -> type.newArray(size));
        if (isStored(source)) {
            ((StoredReader) source.reader).readStored(position, step, record);
            return record;
        }
        double[] read = values.computeIfAbsent(size, double[]::new);
        source.reader.read(position, step, read);
        try {
            narrow(read, type, target.getDeleteValue(type), record);
        } catch (IllegalArgumentException e) {
            throw new DfsException(
                    target.getFileName() + ": item '" + item.name() + "' at step " + step + ": " + e.getMessage(), e);
        }
        return record;
    }

    /** A fraction that hits the delete value becomes its neighbour, and so stays a value. */
    private static void narrow(double[] from, DfsSimpleType type, double delete, Object into) {
        if (into instanceof float[] floats) {
            float mark = (float) delete;
            for (int i = 0; i < floats.length; i++) {
                float value = (float) from[i];
                floats[i] = Math.abs(value) <= Float.MAX_VALUE && value != mark ? value : unusual(from[i], mark);
            }
            return;
        }
        for (int i = 0; i < from.length; i++) {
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

    private static float unusual(double value, float mark) {
        if (FloatRange.overflows(value)) {
            throw new IllegalArgumentException(value + " is too large for a float; store the item as double");
        }
        return Double.isNaN(value) ? mark : (float) value == mark ? Math.nextUp(mark) : (float) value;
    }
}
