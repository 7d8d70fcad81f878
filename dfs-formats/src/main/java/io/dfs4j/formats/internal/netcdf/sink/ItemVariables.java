package io.dfs4j.formats.internal.netcdf.sink;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.naming.EnumWords;
import io.dfs4j.dfs.internal.naming.EumNames;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.formats.internal.netcdf.CfUnits;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.classic.ClassicOutput;
import io.dfs4j.formats.internal.netcdf.classic.ClassicWriter;
import io.dfs4j.formats.internal.netcdf.classic.VariableDraft;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** Adds a variable for an item. They must come last, since they take the names that are left. */
final class ItemVariables {
    /** So many values stay in the processor's cache between reading and writing. */
    private static final int PART = 16 * 1024;

    final Dataset dataset;
    private final ClassicWriter file;
    private final List<NcDimension> time;

    ItemVariables(ClassicWriter file, Dataset dataset, List<NcDimension> time) {
        this.file = file;
        this.dataset = dataset;
        this.time = time;
    }

    /** With the values in the order of the dataset. */
    VariableDraft add(Item item, List<NcDimension> space) {
        return describe(item, item.name(), space, (step, out) -> stream(dataset, item, step, out));
    }

    /** With the value of each index in turn, and a gap for -1. */
    VariableDraft add(Item item, String name, List<NcDimension> space, int[] indices) {
        return describe(item, name, space, (step, out) -> {
            double[] values = out.array(dataset.geometry().size(item));
            read(dataset, item, step, values);
            gather(values, indices, out);
        });
    }

    /** Threads may ask a source for parts alone. */
    static void read(Dataset source, Item item, int step, double[] into) {
        if (source.readsInParallel()) {
            source.readPart(item, step, 0, into.length, into);
        } else {
            source.read(item, step, into);
        }
    }

    void gather(double[] values, int[] indices, ClassicOutput out) throws IOException {
        double[] block = new double[Math.min(indices.length, 4096)];
        for (int done = 0; done < indices.length; done += block.length) {
            int length = Math.min(block.length, indices.length - done);
            for (int i = 0; i < length; i++) {
                int index = indices[done + i];
                block[i] = index < 0 ? Double.NaN : values[index];
            }
            out.put(block, length);
        }
    }

    void stream(Dataset source, Item item, int step, ClassicOutput out) throws IOException {
        int size = source.geometry().size(item);
        // Statistics read parts too, but would go through all steps again for each of their items.
        if (size <= PART || !source.readsInParallel()) {
            read(source, item, step, out.array(size));
            out.put(out.array(size), size);
            return;
        }
        double[] part = out.array(PART);
        for (int left = size; left > 0; left -= PART) {
            source.readPart(item, step, size - left, Math.min(PART, left), part);
            out.put(part, Math.min(PART, left));
        }
    }

    /** A variable over time that has NaN for its gaps. Whole numbers get the type that holds them exactly. */
    VariableDraft overTime(String name, Item like, List<NcDimension> space, VariableDraft.Content content) {
        boolean single =
                like.dataType() == DfsSimpleType.FLOAT || like.dataType().getByteSize() < 4;
        List<NcDimension> all = Stream.concat(time.stream(), space.stream()).toList();
        return file.variable(file.freeName(name), single ? NcType.FLOAT : NcType.DOUBLE, all, content)
                .with("_FillValue", single ? (Object) Float.NaN : (Object) Double.NaN)
                .with("units", CfUnits.of(like.unit()));
    }

    private VariableDraft describe(Item item, String name, List<NcDimension> space, VariableDraft.Content content) {
        EumItem type = item.quantity().getItem();
        String method = switch (item.valueType()) {
            case INSTANTANEOUS -> "time: point";
            case ACCUMULATED -> "time: sum (comment: since the first time)";
            case STEP_ACCUMULATED -> "time: sum (comment: since the time before)";
            case MEAN_STEP_BACKWARD -> "time: mean (comment: since the time before)";
            case MEAN_STEP_FORWARD -> "time: mean (comment: until the next time)";
        };
        return overTime(name, item, space, content)
                .with("long_name", item.name())
                .with("cell_methods", time.isEmpty() ? "" : method)
                .with(
                        MikeAttributes.QUANTITY,
                        String.join(
                                " | ",
                                EumNames.of(type),
                                EumNames.of(item.unit(), type),
                                EnumWords.of(item.valueType()),
                                EnumWords.of(item.dataType())));
    }
}
