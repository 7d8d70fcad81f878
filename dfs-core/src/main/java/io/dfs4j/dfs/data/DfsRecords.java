package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.internal.math.FloatChunk;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.DfsItemData;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The records of a DFS file, with NaN for its delete values. */
final class DfsRecords implements StoredReader {
    private static final int CHUNK = FloatChunk.SIZE;

    private final IDfsFile file;
    private final int skipped;
    private final DfsSimpleType[] types;
    private final double[] deletes;
    private final int[] sizes;
    private final boolean parts;
    private final boolean readOnly;
    private final Spare spare = new Spare();

    /** The first so many items of the file are not the dataset's. */
    DfsRecords(IDfsFile file, int skipped) {
        this.file = file;
        this.skipped = skipped;
        List<IDfsDynamicItemInfo> items =
                file.getItemInfo().stream().skip(skipped).toList();
        types = items.stream().map(IDfsDynamicItemInfo::getDataType).toArray(DfsSimpleType[]::new);
        deletes =
                Stream.of(types).mapToDouble(file.getFileInfo()::getDeleteValue).toArray();
        sizes = items.stream().mapToInt(IDfsDynamicItemInfo::getElementCount).toArray();
        parts = ViewSupport.readsParts(file);
        readOnly = file.getFileMode() == DfsFileMode.READ;
    }

    @Override
    public void read(int item, int step, double[] into) {
        if (parts && sizes[item] > CHUNK) {
            readPart(item, step, 0, into.length, into);
        } else {
            Object record = spare.take(types[item], sizes[item]);
            readStored(item, step, record);
            widen(item, record, into.length, into, 0);
            spare.keep(record);
        }
    }

    @Override
    public boolean readsParts() {
        return parts;
    }

    @Override
    public boolean readsInParallel() {
        return readOnly;
    }

    /** In chunks, which stay in the processor's cache until they are widened. */
    @Override
    public void readPart(int item, int step, int first, int count, double[] into) {
        Object chunk = spare.take(types[item], Math.min(CHUNK, sizes[item]));
        for (int done = 0; done < count; done += CHUNK) {
            int length = Math.min(CHUNK, count - done);
            readStoredPart(item, step, first + done, length, chunk);
            widen(item, chunk, length, into, done);
        }
        spare.keep(chunk);
    }

    private void widen(int item, Object from, int count, double[] into, int at) {
        double delete = deletes[item];
        if (from instanceof float[] floats) {
            FloatChunk.unmark(floats, count, (float) delete);
            widen(floats, count, into, at);
        } else {
            for (int i = 0; i < count; i++) {
                double value = types[item].getDouble(from, i);
                into[at + i] = value == delete ? Double.NaN : value;
            }
        }
    }

    private static void widen(float[] from, int count, double[] into, int at) {
        for (int i = 0; i < count; i++) {
            into[at + i] = from[i];
        }
    }

    @Override
    public double[][] readSeries(int item, int[] indices, int firstStep, int stepCount) {
        double[][] series = file.readTimeSeries(item + skipped + 1, indices, firstStep, stepCount);
        for (double[] values : series) {
            Arrays.setAll(values, step -> values[step] == deletes[item] ? Double.NaN : values[step]);
        }
        return series;
    }

    @Override
    public boolean isStored() {
        return true;
    }

    @Override
    public void readStored(int item, int step, Object into) {
        file.readItemTimeStep(new DfsItemData<>(item + skipped + 1, step, 0, types[item], into), step);
    }

    @Override
    public void readStoredPart(int item, int step, int first, int count, Object into) {
        if (count == sizes[item] && types[item].isArray(into) && count == Array.getLength(into)) {
            readStored(item, step, into);
        } else {
            ViewSupport.readPart(file, item + skipped + 1, step, first, count, into);
        }
    }
}
