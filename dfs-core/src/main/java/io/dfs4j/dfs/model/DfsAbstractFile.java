package io.dfs4j.dfs.model;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A view of an open file that passes every call on to it. The typed files build on this. */
public abstract class DfsAbstractFile implements IDfsFile {
    private final IDfsFile file;

    /** Wraps a file, which is closed with the view. */
    protected DfsAbstractFile(IDfsFile file) {
        this.file = Objects.requireNonNull(file, "file");
    }

    @Override
    public IDfsFileInfo getFileInfo() {
        return file.getFileInfo();
    }

    @Override
    public List<IDfsDynamicItemInfo> getItemInfo() {
        return file.getItemInfo();
    }

    @Override
    public DfsFileMode getFileMode() {
        return file.getFileMode();
    }

    @Override
    public <T> @Nullable IDfsItemData<T> readItemTimeStepNext() {
        return file.readItemTimeStepNext();
    }

    @Override
    public <T> IDfsItemData<T> readItemTimeStep(int itemNumber, int timestepIndex) {
        return file.readItemTimeStep(itemNumber, timestepIndex);
    }

    @Override
    public <T> IDfsItemData<T> readItemTimeStep(IDfsItemData<T> itemData, int timestepIndex) {
        return file.readItemTimeStep(itemData, timestepIndex);
    }

    @Override
    public double[][] readTimeSeries(int itemNumber, int[] valueIndices, int firstStep, int stepCount) {
        return file.readTimeSeries(itemNumber, valueIndices, firstStep, stepCount);
    }

    @Override
    public double readTime(int timestepIndex) {
        return file.readTime(timestepIndex);
    }

    @Override
    public double[] readTimes() {
        return file.readTimes();
    }

    @Override
    public void writeItemTimeStepNext(double time, Object data) {
        file.writeItemTimeStepNext(time, data);
    }

    // JPype can choose between an array overload and the Object one only if a single class declares both.

    @Override
    public final void writeItemTimeStepNext(double time, float[] data) {
        writeItemTimeStepNext(time, (Object) data);
    }

    @Override
    public final void writeItemTimeStepNext(double time, double[] data) {
        writeItemTimeStepNext(time, (Object) data);
    }

    @Override
    public final void writeItemTimeStepNext(double time, byte[] data) {
        writeItemTimeStepNext(time, (Object) data);
    }

    @Override
    public final void writeItemTimeStepNext(double time, int[] data) {
        writeItemTimeStepNext(time, (Object) data);
    }

    @Override
    public final void writeItemTimeStepNext(double time, short[] data) {
        writeItemTimeStepNext(time, (Object) data);
    }

    @Override
    public void writeItemTimeStep(int itemNumber, int timestepIndex, double time, Object data) {
        file.writeItemTimeStep(itemNumber, timestepIndex, time, data);
    }

    @Override
    public final void writeItemTimeStep(int itemNumber, int timestepIndex, double time, float[] data) {
        writeItemTimeStep(itemNumber, timestepIndex, time, (Object) data);
    }

    @Override
    public final void writeItemTimeStep(int itemNumber, int timestepIndex, double time, double[] data) {
        writeItemTimeStep(itemNumber, timestepIndex, time, (Object) data);
    }

    @Override
    public final void writeItemTimeStep(int itemNumber, int timestepIndex, double time, byte[] data) {
        writeItemTimeStep(itemNumber, timestepIndex, time, (Object) data);
    }

    @Override
    public final void writeItemTimeStep(int itemNumber, int timestepIndex, double time, int[] data) {
        writeItemTimeStep(itemNumber, timestepIndex, time, (Object) data);
    }

    @Override
    public final void writeItemTimeStep(int itemNumber, int timestepIndex, double time, short[] data) {
        writeItemTimeStep(itemNumber, timestepIndex, time, (Object) data);
    }

    @Override
    public void findItem(int itemNumber, int timestepIndex) {
        file.findItem(itemNumber, timestepIndex);
    }

    @Override
    public void reset() {
        file.reset();
    }

    @Override
    public void flush() {
        file.flush();
    }

    @Override
    public void flushTimeStep() {
        file.flushTimeStep();
    }

    @Override
    public int countTimeStepsOnDisk() {
        return file.countTimeStepsOnDisk();
    }

    @Override
    public int refresh() {
        return file.refresh();
    }

    @Override
    public void close() {
        file.close();
    }

    @Override
    public @Nullable IDfsStaticItem readStaticItemNext() {
        return file.readStaticItemNext();
    }

    @Override
    public @Nullable IDfsStaticItem readStaticItem(int staticItemNo) {
        return file.readStaticItem(staticItemNo);
    }

    @Override
    public void writeStaticItemData(IDfsStaticItem staticItem, Object data) {
        file.writeStaticItemData(staticItem, data);
    }

    @Override
    public final void writeStaticItemData(IDfsStaticItem staticItem, float[] data) {
        writeStaticItemData(staticItem, (Object) data);
    }

    @Override
    public final void writeStaticItemData(IDfsStaticItem staticItem, double[] data) {
        writeStaticItemData(staticItem, (Object) data);
    }

    @Override
    public final void writeStaticItemData(IDfsStaticItem staticItem, byte[] data) {
        writeStaticItemData(staticItem, (Object) data);
    }

    @Override
    public final void writeStaticItemData(IDfsStaticItem staticItem, int[] data) {
        writeStaticItemData(staticItem, (Object) data);
    }

    @Override
    public final void writeStaticItemData(IDfsStaticItem staticItem, short[] data) {
        writeStaticItemData(staticItem, (Object) data);
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
