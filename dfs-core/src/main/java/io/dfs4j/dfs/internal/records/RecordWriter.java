package io.dfs4j.dfs.internal.records;

import io.dfs4j.dfs.internal.bytes.ArrayBytes;
import io.dfs4j.dfs.internal.codec.ArrayCodec;
import io.dfs4j.dfs.internal.codec.BlockTag;
import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.ByteSource;
import io.dfs4j.dfs.internal.codec.EncodedBlocks;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.StaticIndex;
import io.dfs4j.dfs.internal.codec.StepLayout;
import io.dfs4j.dfs.internal.statistics.ItemStatistics;
import io.dfs4j.dfs.internal.storage.BufferedStorage;
import io.dfs4j.dfs.internal.storage.Storage;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Writes values as they are stored, and keeps step count, time range and statistics true. Items count from 0 here. */
public final class RecordWriter {
    final StepLayout layout;
    final FileHeader header;
    final Storage storage;

    private final StepIndex steps;
    private final BufferedStorage bytes;
    private final RecordReader reader;
    private final StoredTimeRange range;
    private final @Nullable ItemStatistics[] statistics;
    private final ByteBuffer scratch = BufferPool.heap(BufferedStorage.SMALL + 32);
    private double stepTime = Double.NaN;
    private boolean warned;
    private boolean appending;
    private boolean changed;

    public RecordWriter(
            Storage storage, FileHeader header, StepIndex steps, RecordReader reader, StoredTimeRange range) {
        this.storage = storage;
        this.header = header;
        this.steps = steps;
        this.layout = steps.layout;
        this.bytes = steps.bytes;
        this.reader = reader;
        this.range = range;
        this.statistics = new ItemStatistics[layout.items()];
    }

    /** Made on first use, so that the figures of an item that is not written stay as they are. */
    ItemStatistics statistics(int item) {
        ItemStatistics known = statistics[item];
        if (known == null) {
            known = new ItemStatistics(header, header.items().get(item), layout.count(item), steps.countFor(item));
            statistics[item] = known;
        }
        return known;
    }

    public void requireSound() {
        if (bytes.hasFailed()) {
            throw new DfsException(bytes.name() + ": an earlier write failed, so no more can follow. Closing the file"
                    + " keeps the whole steps that reached the disk");
        }
    }

    /** Checks that the next step belongs at the end of what is on disk. */
    public void requireAppendable() {
        requireSound();
        if (appending) {
            return;
        }
        long end = steps.start(0);
        int onDisk = storage.isSeekable() ? steps.onDisk() : 0;
        if (onDisk != steps.count()) {
            throw bytes.error(
                    end + Math.min(onDisk, steps.count()) * layout.stepBytes(),
                    "cannot append: the header counts "
                            + steps.count() + " steps, but " + onDisk + " whole steps are on disk, so appending would "
                            + (onDisk > steps.count() ? "destroy " + (onDisk - steps.count()) : "leave a gap")
                            + ". IDfsParameters.setUseStepsOnDisk goes on after the last whole one");
        }
        long extra = bytes.size() - steps.start(onDisk);
        if (extra >= layout.stepBytes()) {
            throw bytes.error(
                    steps.start(onDisk),
                    "cannot append: " + extra + " bytes that are no time steps follow the last"
                            + " one, and would be destroyed. IDfsParameters.setUseStepsOnDisk removes them");
        }
    }

    private void startAppending() {
        requireAppendable();
        if (appending) {
            return;
        }
        StaticIndex statics = steps.statics();
        if (!statics.hasDataMarker()) {
            ByteBuffer marker = EncodedBlocks.marker(BlockTag.DYNAMIC_DATA);
            bytes.write(marker, statics.dataStart() - marker.remaining());
            statics.setDataStart(statics.dataStart());
        }
        dropTail();
        if (layout.isTimed() && steps.count() > 0) {
            stepTime = range.first() + range.span() > 0 ? range.first() + range.span() : Double.NaN;
        }
        appending = true;
    }

    /** Removes what follows the last whole step. */
    private void dropTail() {
        long end = steps.start(steps.count());
        long extra = bytes.size() - end;
        if (extra > 0) {
            if (!appending) {
                LoggerFactory.getLogger(RecordWriter.class)
                        .warn("{}: removed {} bytes of an unfinished step at the end", bytes.name(), extra);
            }
            storage.truncate(end);
            bytes.forget();
        }
    }

    public void append(double time, Object values) {
        startAppending();
        int item = steps.partial();
        int step = steps.count();
        ItemStatistics figures = statistics(item);
        put(item, step, time, values);
        if (item == 0) {
            startStep(step, time);
        }
        figures.append(values);
        countRecord();
    }

    /** Gives the position of the first step, for a caller that writes to the storage and then counts the records. */
    long startPieces() {
        startAppending();
        changed = true;
        bytes.drain();
        bytes.forget();
        return steps.start(0);
    }

    /** Whether that made a step whole. */
    boolean countRecord() {
        steps.recordAppended();
        if (steps.partial() == 0 && layout.isTimed()) {
            range.add(steps.count() - 1, stepTime);
        }
        return steps.partial() == 0;
    }

    void startStep(int step, double time) {
        if (layout.isTimed() && time < stepTime && !warned) {
            warned = true;
            LoggerFactory.getLogger(RecordWriter.class)
                    .warn(
                            "{}: the time goes back from {} to {} at step {}; it is written as given",
                            bytes.name(),
                            stepTime,
                            time,
                            step);
        }
        stepTime = time;
    }

    /** Appends whole steps to a file whose items have one value each. All values must fit their types. */
    public void appendRows(double[] times, double[][] rows) {
        startAppending();
        int items = layout.items();
        ItemStatistics[] figures = new ItemStatistics[items];
        Arrays.setAll(figures, this::statistics);
        double[] deletes = new double[items];
        Arrays.setAll(deletes, item -> header.deleteValue(layout.type(item)));
        int stepBytes = (int) layout.stepBytes();
        ByteBuffer pooled = BufferPool.take();
        try {
            ByteBuffer buffer = stepBytes <= pooled.capacity() ? pooled : BufferPool.heap(stepBytes);
            int batch = Math.min(rows.length, buffer.capacity() / stepBytes);
            for (int i = 0; i < batch * items; i++) {
                int item = i % items;
                ArrayCodec.putHead(
                        buffer.position(i / items * stepBytes + (int) layout.offset(item)), layout.type(item), 1);
            }
            for (int done = 0; done < rows.length; done += batch) {
                int count = Math.min(batch, rows.length - done);
                int first = steps.count();
                for (int i = 0; i < count; i++) {
                    layout.putMarker(buffer.position(i * stepBytes), times[done + i]);
                    putRow(buffer, i * stepBytes, rows[done + i], figures, deletes);
                    if (layout.isTimed()) {
                        startStep(first + i, times[done + i]);
                        range.add(first + i, stepTime);
                    }
                }
                changed = true;
                steps.set(first + count);
                bytes.write(buffer.position(0).limit(count * stepBytes), steps.start(first));
            }
        } finally {
            BufferPool.release(pooled);
        }
    }

    private void putRow(ByteBuffer buffer, int at, double[] row, ItemStatistics[] figures, double[] deletes) {
        for (int item = 0; item < figures.length; item++) {
            int position = at + (int) layout.offset(item) + ArrayCodec.HEAD;
            figures[item].append(ArrayCodec.putDouble(buffer, position, layout.type(item), row[item]), deletes[item]);
        }
    }

    public void overwrite(int item, int step, double time, Object values) {
        requireSound();
        steps.require(step);
        ItemStatistics figures = statistics(item);
        Object old = reader.newArray(item);
        double oldTime = Double.NaN;
        try {
            oldTime = reader.read(item, step, old);
        } catch (DfsException e) {
            ByteSource.rethrowUnlessDamage(e);
            old = null; // Writing over a corrupt record mends it.
        }
        put(item, step, time, values);
        figures.overwrite(old, values);
        if (step == steps.count()) {
            figures.invalidate(); // The step may yet be dropped, and its old record is no longer there to take back.
        }
        if (item == 0 && layout.isTimed() && time != oldTime) {
            stepTime = step == steps.countFor(0) - 1 ? time : stepTime;
            range.invalidate();
        }
    }

    private void put(int item, int step, double time, Object values) {
        changed = true;
        long position = steps.start(step) + (item == 0 ? 0 : layout.offset(item));
        scratch.clear();
        if (item == 0) {
            layout.putMarker(scratch, time);
        }
        ArrayCodec.putHead(scratch, layout.type(item), layout.count(item));
        if (layout.recordBytes(item) <= BufferedStorage.SMALL) {
            ArrayBytes.put(scratch, values, 0, layout.count(item));
            bytes.write(scratch.flip(), position);
        } else {
            bytes.write(scratch.flip(), layout.type(item), values, position);
        }
    }

    public void markChanged() {
        changed = true;
    }

    /** Whether a record was written since the last call. */
    public boolean takeChanged() {
        boolean was = changed;
        changed = false;
        return was;
    }

    /** The double delete value also stands for "no value yet" in the figures of every item. */
    public void deleteValueChanged(DfsSimpleType type) {
        for (int item = 0; item < statistics.length; item++) {
            if (type == DfsSimpleType.DOUBLE || type == layout.type(item)) {
                statistics(item).invalidate();
            }
        }
    }

    /** After the number of steps changed. */
    private void invalidateStatistics() {
        for (int item = 0; item < statistics.length; item++) {
            statistics(item).invalidate();
        }
    }

    /** Makes the header's max and min of one item bound its data. That needs reading only if the bounds were lost. */
    public void storeStatistics(int item) {
        ItemStatistics figures = statistics[item];
        if (figures != null) {
            if (figures.isLost() && !bytes.hasFailed()) {
                settle(figures, item);
            }
            figures.store();
        }
    }

    private void settle(ItemStatistics figures, int item) {
        figures.settle(wholeFor(item), () -> reader.newArray(item), (values, step) -> reader.read(item, step, values));
    }

    public void settleStatistics() {
        for (int item = 0; item < statistics.length; item++) {
            ItemStatistics figures = statistics[item];
            if (figures != null) {
                settle(figures, item);
                figures.store();
            }
        }
    }

    private int wholeFor(int item) {
        return appending ? steps.countFor(item) : Math.min(steps.count(), steps.onDisk());
    }

    /** Ends the file after its last whole step. After a failed write, that is the last one that reached the disk. */
    public void keepWholeSteps() {
        if (bytes.hasFailed()) {
            bytes.forget();
            if (appending) {
                steps.set(Math.min(steps.count(), steps.onDisk()));
            }
            invalidateStatistics();
            range.invalidate();
        } else {
            for (int item = 0; item < steps.partial(); item++) {
                statistics(item).undoAppend();
            }
            steps.set(steps.count());
        }
        if (appending) {
            dropTail();
        }
    }

    /** After the caller chose the steps on disk over the header's count. */
    public void adoptStepsOnDisk(boolean countChanged) {
        if (countChanged) {
            invalidateStatistics();
        }
        dropTail();
    }
}
