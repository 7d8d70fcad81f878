package io.dfs4j.spark;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.execution.vectorized.ConstantColumnVector;
import org.apache.spark.sql.execution.vectorized.WritableColumnVector;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** Turns the wanted steps and indices of one slice into rows. A batch can hold part of a step, or many steps. */
final class SliceReader implements AutoCloseable {
    private final Query query;
    private final IDfsFile file;
    private final UTF8String name;
    private final Times times;
    private final boolean needsTime;
    private final BitSet steps;
    private final int[] indices;
    private final @Nullable Geometry geometry;
    private final StepValues values;

    private int step = -1;
    /** The end of the unbroken run of wanted steps that holds the step. */
    private int runEnd;
    /** How many rows of the step were given. */
    private int done;

    private double time;
    private long timeKey;

    private SliceReader(Slice slice, Query query, IDfsFile file, HadoopChannel channel) {
        this.query = query;
        this.file = file;
        name = UTF8String.fromString(channel.toString());
        times = new Times(file.getFileInfo());
        requireAsPlanned(slice);
        needsTime = query.needs(Column.Kind.TIME);
        geometry = slice.endStep() > 0 && (query.needs(Column.Kind.X) || query.needs(Column.Kind.Y))
                ? Geometry.read(file, file.getItemInfo().get(query.rowItem()), channel)
                : null;
        int[] items = query.itemsToRead();
        new ReadAhead(file, channel, items).beforeTimes(slice.endStep() - slice.firstStep());
        steps = query.selection().stepsIn(slice.firstStep(), slice.endStep(), at -> times.key(file.readTime(at)));
        Ranges wanted = query.selection().indicesBelow(slice.size());
        indices = wanted.list().stream()
                .flatMapToInt(range -> IntStream.rangeClosed((int) range.first(), (int) range.last()))
                .toArray();
        done = indices.length;
        values = IndexedValues.suits(wanted, slice.size())
                ? new IndexedValues(file, channel, items, indices)
                : new RecordValues(file, channel, items, wanted);
    }

    static SliceReader open(Slice slice, Query query, Configuration hadoop) {
        HadoopChannel channel = HadoopChannel.open(new Path(slice.file()), hadoop);
        IDfsFile file = DfsFileFactory.dfsGenericOpen(channel);
        try {
            return new SliceReader(slice, query, file, channel);
        } catch (RuntimeException | Error e) {
            try (file) {
                throw e;
            }
        }
    }

    private void requireAsPlanned(Slice slice) {
        boolean same = Item.of(file).equals(query.items())
                && times.kind().equals(slice.timeKind())
                && (!query.selection().filtersTime() || times.fingerprint().equals(slice.timePrint()))
                && file.getFileInfo().getTimeAxis().getNumberOfTimeSteps() >= slice.endStep()
                && IntStream.concat(IntStream.of(query.rowItem()), IntStream.of(query.itemsToRead()))
                        .allMatch(item -> file.getItemInfo().get(item).getElementCount() == slice.size());
        if (!same) {
            throw new IllegalStateException(name + " has changed since it was loaded: load it again");
        }
    }

    /** Fills the vectors from their start, and returns the number of rows, which is 0 after the last. */
    int fill(ColumnVector[] vectors, int capacity) {
        for (ColumnVector vector : vectors) {
            if (vector instanceof WritableColumnVector writable) {
                writable.reset();
            } else {
                ((ConstantColumnVector) vector).setUtf8String(name);
            }
        }
        int rows = 0;
        while (rows < capacity && (done < indices.length || nextStep())) {
            int count = Math.min(capacity - rows, indices.length - done);
            for (int i = 0; i < vectors.length; i++) {
                if (vectors[i] instanceof WritableColumnVector vector) {
                    put(query.columns().get(i), vector, rows, count);
                }
            }
            rows += count;
            done += count;
        }
        return rows;
    }

    private boolean nextStep() {
        for (int next = steps.nextSetBit(step + 1); next >= 0; next = steps.nextSetBit(next + 1)) {
            step = next;
            if (step >= runEnd) {
                runEnd = steps.nextClearBit(step);
            }
            try {
                values.load(step, runEnd);
                if (needsTime) {
                    time = values.time(step);
                    timeKey = times.key(time);
                }
                done = 0;
                return true;
            } catch (DfsException fault) {
                query.skipOrThrow(fault, "step " + step);
            }
        }
        return false;
    }

    private void put(Column column, WritableColumnVector vector, int row, int count) {
        switch (column.kind()) {
            case STEP -> vector.putInts(row, count, step);
            case TIME -> {
                if (times.isCalendar()) {
                    vector.putLongs(row, count, timeKey);
                } else {
                    vector.putDoubles(row, count, time);
                }
            }
            case INDEX -> vector.putInts(row, count, indices, done);
            case X, Y -> putCoordinates(column.kind() == Column.Kind.X, vector, row, count);
            case ITEM -> {
                DfsSimpleType type = query.items().get(column.item()).type();
                double delete = file.getFileInfo().getDeleteValue(type);
                ItemVectors.put(vector, row, count, type, values.get(column.item()), done, delete);
            }
            case FILE -> throw new AssertionError("The file's name is a constant vector");
        }
    }

    private void putCoordinates(boolean isX, WritableColumnVector vector, int row, int count) {
        if (geometry == null) {
            vector.putNulls(row, count);
            return;
        }
        IntToDoubleFunction coordinate = isX ? geometry.x() : geometry.y();
        for (int i = 0; i < count; i++) {
            vector.putDouble(row + i, coordinate.applyAsDouble(indices[done + i]));
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
