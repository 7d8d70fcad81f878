package io.dfs4j.spark;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.Objects;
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
    private final TaskQuery query;
    private final IDfsFile file;
    private final UTF8String name;
    private final TimeKeys times;
    private final boolean needsTime;
    private final BitSet steps;
    private final int[] indices;
    private final @Nullable NetworkSeries network;
    private final @Nullable Positions positions;
    private final StepValues values;

    private int step = -1;
    /** The end of the unbroken run of wanted steps that holds the step. */
    private int runEnd;
    /** How many rows of the step were given. */
    private int done;

    private double time;
    private long timeKey;

    private SliceReader(FileSlice slice, TaskQuery query, IDfsFile file, HadoopChannel channel) {
        this.query = query;
        this.file = file;
        name = UTF8String.fromString(channel.toString());
        times = new TimeKeys(file.getFileInfo());
        NetworkSeries series =
                query.view().network() ? new NetworkSeries(file, query.view().items()) : null;
        network = series;
        requireAsPlanned(slice, series);
        needsTime = query.needs(Column.Kind.TIME);
        positions = series != null
                ? series.positions()
                : slice.endStep() > 0 && (query.needs(Column.Kind.X) || query.needs(Column.Kind.Y))
                        ? Positions.read(
                                file,
                                file.getItemInfo().get(query.rowItem()),
                                query.view().toMap(),
                                channel)
                        : null;
        int[] items = query.itemsToRead();
        new ReadAhead(file, channel, items).beforeTimes(slice.endStep() - slice.firstStep());
        steps = query.selection().stepsIn(slice.firstStep(), slice.endStep(), at -> times.key(file.readTime(at)));
        Ranges wanted = query.selection().indicesBelow(slice.size());
        indices = wanted.list().stream()
                .flatMapToInt(range -> IntStream.rangeClosed((int) range.first(), (int) range.last()))
                .filter(index -> series == null || query.selection().mayMatch(series.rows.get(index)))
                .toArray();
        done = indices.length;
        values = series != null
                ? new NetworkValues(file, channel, series, items.length == 0 ? new int[0] : indices)
                : IndexedValues.suits(wanted, slice.size())
                        ? new IndexedValues(file, channel, items, indices)
                        : new RecordValues(file, channel, items, wanted);
    }

    static SliceReader open(FileSlice slice, TaskQuery query, Configuration hadoop) {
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

    private void requireAsPlanned(FileSlice slice, @Nullable NetworkSeries series) {
        boolean sameItems = series != null
                ? series.rows.size() == slice.size()
                : ItemSignature.of(file).equals(query.items())
                        && IntStream.concat(IntStream.of(query.rowItem()), IntStream.of(query.itemsToRead()))
                                .allMatch(item -> file.getItemInfo().get(item).getElementCount() == slice.size());
        boolean same = sameItems
                && times.kind().equals(slice.timeKind())
                && (!query.selection().filtersTime() || times.fingerprint().equals(slice.timePrint()))
                && file.getFileInfo().getTimeAxis().getNumberOfTimeSteps() >= slice.endStep();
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
        if (indices.length == 0) {
            return false;
        }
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
            case QUANTITY, UNIT, LOCATION_KIND, LOCATION -> {
                for (int i = 0; i < count; i++) {
                    String text = series(indices[done + i]).text(column.kind());
                    vector.putByteArray(row + i, text.getBytes(StandardCharsets.UTF_8));
                }
            }
            case CHAINAGE -> putNumbers(index -> series(index).where().chainage(), vector, row, count);
            case ITEM -> {
                DfsSimpleType type = query.items().get(column.item()).type();
                double delete = file.getFileInfo().getDeleteValue(type);
                ItemVectors.put(vector, row, count, type, values.get(column.item()), done, delete);
            }
            case FILE -> throw new AssertionError("The file's name is a constant vector");
        }
    }

    private NetworkSeries.Row series(int index) {
        return Objects.requireNonNull(network).rows.get(index);
    }

    private void putCoordinates(boolean isX, WritableColumnVector vector, int row, int count) {
        putNumbers(positions == null ? index -> Double.NaN : isX ? positions.x() : positions.y(), vector, row, count);
    }

    /** NaN becomes null. */
    private void putNumbers(IntToDoubleFunction ofIndex, WritableColumnVector vector, int row, int count) {
        for (int i = 0; i < count; i++) {
            double number = ofIndex.applyAsDouble(indices[done + i]);
            if (Double.isNaN(number)) {
                vector.putNull(row + i);
            } else {
                vector.putDouble(row + i, number);
            }
        }
    }

    @Override
    public void close() {
        file.close();
    }
}
