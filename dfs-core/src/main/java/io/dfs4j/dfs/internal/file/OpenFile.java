package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.internal.bytes.ArrayBytes;
import io.dfs4j.dfs.internal.codec.CompressionKeys;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.FileOutline;
import io.dfs4j.dfs.internal.codec.StepLayout;
import io.dfs4j.dfs.internal.items.DynamicItem;
import io.dfs4j.dfs.internal.records.RecordWriter;
import io.dfs4j.dfs.internal.records.SeriesReader;
import io.dfs4j.dfs.internal.records.StepIndex;
import io.dfs4j.dfs.internal.storage.BufferedStorage;
import io.dfs4j.dfs.internal.storage.Storage;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.model.IDfsItemData;
import io.dfs4j.dfs.model.IDfsParameters;
import io.dfs4j.dfs.model.IDfsStaticItem;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** An open DFS file: checks each call, moves the cursors, and turns stored values into the caller's. */
public final class OpenFile implements IDfsFile {
    private final FileState state;
    private final StepIndex steps;
    private final SeriesReader series;
    private final List<IDfsDynamicItemInfo> itemInfo;
    private final String name;
    /** Set in read mode. */
    private final @Nullable FileFollower follower;
    /** The index of the next record, counted over all steps. Opaque access keeps it whole at no cost to a scan. */
    private final AtomicLong cursor = new AtomicLong();

    private int nextStatic = 1;

    OpenFile(FileState state) {
        this.state = state;
        this.steps = state.steps;
        this.series = new SeriesReader(steps, state.reader);
        this.itemInfo = List.copyOf(state.items);
        this.name = state.storage.name();
        this.follower =
                state.mode() == DfsFileMode.READ ? new FileFollower(steps, state.header, state.compression) : null;
        if (state.mode() == DfsFileMode.APPEND) {
            cursor.set(steps.records());
        }
    }

    /** Opens a file in a storage, which is closed if that fails. */
    public static OpenFile open(Storage storage, DfsFileMode mode, IDfsParameters parameters) {
        try {
            BufferedStorage bytes = new BufferedStorage(storage);
            FileOutline outline = FileOutline.read(bytes, parameters.getCharset());
            FileHeader header = outline.header();
            CompressionKeys compression = outline.compression();
            StepIndex steps = new StepIndex(
                    bytes,
                    new StepLayout(header, compression),
                    outline.statics(),
                    header.timeAxis().count());
            FileState state = new FileState(storage, header, compression, steps, mode, parameters);

            if (mode == DfsFileMode.APPEND) {
                state.writers().records().requireAppendable();
            }
            return new OpenFile(state);
        } catch (RuntimeException | Error e) {
            storage.closeAfter(e);
            throw e;
        }
    }

    FileState state() {
        return state;
    }

    @Override
    public IDfsFileInfo getFileInfo() {
        return state.info;
    }

    @Override
    public List<IDfsDynamicItemInfo> getItemInfo() {
        return itemInfo;
    }

    @Override
    public DfsFileMode getFileMode() {
        return state.mode();
    }

    private DynamicItem item(int itemNumber) {
        state.requireOpen();
        if (itemNumber < 1 || itemNumber > itemInfo.size()) {
            throw new IllegalArgumentException(
                    name + " has the items 1 to " + itemInfo.size() + ", but item " + itemNumber + " was asked for");
        }
        return state.items.get(itemNumber - 1);
    }

    private void checkStep(int step, int count) {
        if (step < 0 || step >= count) {
            steps.start(0); // If the static items are damaged, that is why there is no such step.
            throw new IllegalArgumentException(
                    name + " has " + (count == 0 ? "no time steps" : "the steps 0 to " + (count - 1)) + ", but step "
                            + step + " was asked for");
        }
    }

    private long recordIndex(int itemNumber, int step) {
        return (long) step * itemInfo.size() + itemNumber - 1;
    }

    private void moveTo(long record) {
        cursor.setOpaque(record);
        nextStatic = 1;
    }

    @Override
    public <T> @Nullable IDfsItemData<T> readItemTimeStepNext() {
        state.requireOpen();
        long record = cursor.getOpaque();
        if (record >= steps.records()) {
            steps.start(0); // If the static items are damaged, this is no normal end.
            return null;
        }
        return readItemTimeStep((int) (record % itemInfo.size()) + 1, (int) (record / itemInfo.size()));
    }

    @Override
    public <T> IDfsItemData<T> readItemTimeStep(int itemNumber, int timestepIndex) {
        DynamicItem item = startRead(itemNumber, timestepIndex);
        return read(item, item.createEmptyItemData(), timestepIndex);
    }

    @Override
    public <T> IDfsItemData<T> readItemTimeStep(IDfsItemData<T> itemData, int timestepIndex) {
        item(itemData.getItemNumber()).checkArray(name, itemData.getData());
        return read(startRead(itemData.getItemNumber(), timestepIndex), itemData, timestepIndex);
    }

    @Override
    public double readItemTimeStep(int itemNumber, int timestepIndex, ByteBuffer into) {
        DynamicItem item = item(itemNumber);
        ArrayBytes.prepare(
                into,
                itemNumber,
                (long) item.getElementCount() * item.getDataType().getByteSize());
        if (!into.isDirect() || state.compression != null || !item.conversion().isIdentity()) {
            return IDfsFile.super.readItemTimeStep(itemNumber, timestepIndex, into);
        }
        startRead(itemNumber, timestepIndex);
        return state.timeline.toCaller(timestepIndex, state.reader.readBytes(itemNumber - 1, timestepIndex, into));
    }

    /** The cursor passes a corrupt record, so that the next call gets the one after it, but stays at a missing one. */
    private DynamicItem startRead(int itemNumber, int step) {
        DynamicItem item = item(itemNumber);
        checkStep(step, steps.countFor(itemNumber - 1));
        steps.require(step);
        moveTo(recordIndex(itemNumber, step) + 1);
        return item;
    }

    private <T> IDfsItemData<T> read(DynamicItem item, IDfsItemData<T> into, int step) {
        int index = item.getItemNumber() - 1;
        Object values = into.getData();
        CompressionKeys compression = state.compression;
        Object stored = compression == null ? values : state.reader.newArray(index);
        double time = state.reader.read(index, step, stored);
        double delete = state.deleteValue(item.getDataType());
        item.conversion().toCaller(stored, delete);
        if (compression != null) {
            compression.expand((float[]) stored, (float[]) values, (float) delete);
        }
        into.setTime(state.timeline.toCaller(step, time));
        into.setTimeStepIndex(step);
        return into;
    }

    @Override
    public double[][] readTimeSeries(int itemNumber, int[] valueIndices, int firstStep, int stepCount) {
        DynamicItem item = item(itemNumber);
        if (firstStep < 0 || stepCount < 0 || (long) firstStep + stepCount > steps.count()) {
            throw new IllegalArgumentException(name + " has " + steps.count() + " steps, but " + stepCount
                    + " from step " + firstStep + " on were asked for");
        }
        steps.start(0); // If the static items are damaged, an empty series would hide it.
        int[] slots = new int[valueIndices.length];
        for (int i = 0; i < slots.length; i++) {
            if (valueIndices[i] < 0 || valueIndices[i] >= item.getElementCount()) {
                throw new IllegalArgumentException(name + ": item " + itemNumber + " has the value indices 0 to "
                        + (item.getElementCount() - 1) + ", but " + valueIndices[i] + " was asked for");
            }
            slots[i] = state.slot(valueIndices[i]);
        }
        double delete = state.deleteValue(item.getDataType());
        double[][] values = series.read(itemNumber - 1, slots, delete, firstStep, stepCount);
        if (!item.conversion().isIdentity()) {
            for (double[] point : values) {
                item.conversion().toCaller(point, delete);
                if (item.getDataType() == DfsSimpleType.FLOAT) {
                    Arrays.setAll(point, step -> (float) point[step]); // the same numbers as a record gives
                }
            }
        }
        return values;
    }

    boolean isAsStored() {
        return state.compression == null
                && state.items.stream().allMatch(item -> item.conversion().isIdentity());
    }

    void readPart(int itemNumber, int step, int first, int count, Object into) {
        item(itemNumber);
        checkStep(step, steps.count());
        state.reader.readPart(itemNumber - 1, step, first, count, into);
    }

    @Override
    public double readTime(int timestepIndex) {
        state.requireOpen();
        checkStep(timestepIndex, steps.count());
        return state.timeline.time(timestepIndex);
    }

    @Override
    public double[] readTimes() {
        state.requireOpen();
        steps.require(steps.count() - 1);
        return state.timeline.times();
    }

    @Override
    public void writeItemTimeStepNext(double time, Object data) {
        long record = cursor.getOpaque();
        int items = Math.max(1, itemInfo.size());
        writeItemTimeStep((int) (record % items) + 1, (int) (record / items), time, data);
    }

    @Override
    public void writeItemTimeStep(int itemNumber, int timestepIndex, double time, Object data) {
        RecordWriter writer = state.writers().records();
        DynamicItem item = item(itemNumber);
        long record = checkedPosition(itemNumber, timestepIndex);
        item.checkArray(name, data);
        double storedTime = itemNumber == 1 ? state.timeline.toFile(time) : 0;
        Object stored = state.compression == null ? data : state.compression.compress((float[]) data);
        stored = item.conversion().toFile(stored, state.deleteValue(item.getDataType()));
        if (!state.storage.isSeekable()) {
            state.checkStreamWrite(record, timestepIndex);
        }
        if (record == steps.records()) {
            writer.append(storedTime, stored);
        } else {
            writer.overwrite(itemNumber - 1, timestepIndex, storedTime, stored);
        }
        moveTo(record + 1);
    }

    /** The index of a record that exists, or that comes next. */
    private long checkedPosition(int itemNumber, int step) {
        long record = recordIndex(itemNumber, step);
        if (step < 0 || record > steps.records()) {
            throw new IllegalArgumentException(name + ": item " + itemNumber + " at step " + step
                    + " is out of order: after" + " the records that exist, expected item " + (steps.partial() + 1)
                    + " at step " + steps.count());
        }
        return record;
    }

    @Override
    public void findItem(int itemNumber, int timestepIndex) {
        item(itemNumber);
        moveTo(checkedPosition(itemNumber, timestepIndex));
    }

    /** The index of the next record, counted over all steps. */
    long cursor() {
        return cursor.getOpaque();
    }

    int nextStatic() {
        return nextStatic;
    }

    void moveToEnd() {
        moveTo(steps.records());
    }

    @Override
    public void reset() {
        state.requireOpen();
        moveTo(0);
    }

    @Override
    public @Nullable IDfsStaticItem readStaticItemNext() {
        return readStaticItem(nextStatic);
    }

    @Override
    public @Nullable IDfsStaticItem readStaticItem(int staticItemNo) {
        state.requireOpen();
        if (staticItemNo < 1) {
            throw new IllegalArgumentException(
                    name + ": static items count from 1, but " + staticItemNo + " was asked for");
        }
        IDfsStaticItem item = state.statics.read(staticItemNo);
        cursor.setOpaque(0);
        nextStatic = item == null ? staticItemNo : staticItemNo + 1;
        return item;
    }

    @Override
    public void writeStaticItemData(IDfsStaticItem staticItem, Object data) {
        FileState.Writers writers = state.writers();
        writers.records().requireSound();
        if (!state.storage.isSeekable()) {
            throw new IllegalStateException(name + ": what was sent to an output stream cannot be written again");
        }
        state.statics.overwrite(staticItem, data, writers.headers());
        writers.records().markChanged();
        cursor.setOpaque(0);
        nextStatic = staticItem.getItemNumber() + 1;
    }

    @Override
    public void flush() {
        state.flush(true);
    }

    @Override
    public void flushTimeStep() {
        state.flush(false);
    }

    @Override
    public int countTimeStepsOnDisk() {
        state.requireOpen();
        if (follower != null) {
            follower.catchUp();
        }
        return steps.onDisk();
    }

    @Override
    public int refresh() {
        countTimeStepsOnDisk();
        if (state.mode() != DfsFileMode.READ) {
            throw new IllegalStateException(name + " is open for writing; following a file needs read mode");
        }
        return state.useStepsOnDisk();
    }

    @Override
    public void close() {
        state.close();
    }

    @Override
    public String toString() {
        return name + " (" + getFileMode() + ")";
    }
}
