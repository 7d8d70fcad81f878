package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.ValueReader;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.formats.internal.gis.BinaryFile;
import io.dfs4j.formats.internal.netcdf.ContiguousValues;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of the items. It owns the file. */
final class CfReader implements ValueReader {
    private final BinaryFile file;
    private final int @Nullable [] elements;
    /** Chunks are inflated a slab at a time, which parts in any order would do again and again. */
    private final boolean parallel;

    private final CfField[] fields;
    private final long[] offsets;
    /** Whether an item is of floats and its variable is not, so that a dataset has the values that a file gets. */
    private final boolean[] rounds;

    CfReader(BinaryFile file, CfFrame frame, CfSpace space, List<CfSlice> slices, List<Item> items) {
        this.file = file;
        elements = space.elements();
        parallel = elements == null
                && slices.stream().allMatch(slice -> slice.variable().values() instanceof ContiguousValues);
        offsets = slices.stream().mapToLong(CfSlice::offset).toArray();
        fields = new CfField[offsets.length];
        rounds = new boolean[offsets.length];
        for (int i = 0; i < fields.length; i++) {
            NcVariable variable = slices.get(i).variable();
            boolean same =
                    i > 0 && variable.name().equals(slices.get(i - 1).variable().name());
            fields[i] = same ? fields[i - 1] : new CfField(variable, frame, space.axes());
            rounds[i] = items.get(i).dataType() == DfsSimpleType.FLOAT
                    && (variable.attributes().has("scale_factor")
                            || variable.attributes().has("add_offset"));
        }
    }

    @Override
    public void read(int item, int step, double[] into) {
        int[] order = elements;
        if (order == null) {
            readPart(item, step, 0, into.length, into);
            return;
        }
        double[] stored = new double[order.length];
        readPart(item, step, 0, stored.length, stored);
        for (int i = 0; i < order.length; i++) {
            if (order[i] >= 0) {
                into[order[i]] = stored[i];
            }
        }
    }

    @Override
    public boolean readsParts() {
        return elements == null;
    }

    @Override
    public boolean readsInParallel() {
        return parallel;
    }

    @Override
    public void readPart(int item, int step, int first, int count, double[] into) {
        try {
            fields[item].read(offsets[item], step, first, count, into);
        } catch (java.nio.channels.ClosedChannelException e) {
            throw new DfsException(file.path() + ": the file has been closed", e);
        } catch (IOException e) {
            throw new DfsException(file.path() + ": cannot read: " + e.getMessage(), e);
        }
        for (int i = 0; rounds[item] && i < count; i++) {
            into[i] = (float) into[i];
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new DfsException(file.path() + ": cannot close: " + e.getMessage(), e);
        }
    }
}
