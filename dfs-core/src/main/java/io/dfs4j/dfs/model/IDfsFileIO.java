package io.dfs4j.dfs.model;

import io.dfs4j.dfs.internal.bytes.ArrayBytes;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes records: the values of one dynamic item at one time step. Items count from 1 and steps from 0.
 *
 * <p>A cursor runs through the items of a step and then on to the next step. The "next" calls use it, and each read or
 * write of a record leaves it just after that record.
 *
 * <p>In read mode, any number of threads may read by item and step at once, and an interrupt harms none of them. The
 * cursor, and everything in the other modes, is for one thread.
 *
 * <p>A damaged or missing record is a {@link DfsException}, after which the others can still be read. A call with a
 * wrong argument, or in the wrong mode, changes nothing.
 */
public interface IDfsFileIO extends AutoCloseable {
    /**
     * {@return the record at the cursor, or null after the last}
     *
     * @param <T> the array type, such as {@code float[]}
     */
    <T> @Nullable IDfsItemData<T> readItemTimeStepNext();

    /**
     * {@return one record, in a new array}
     *
     * @param <T> the array type, such as {@code float[]}
     */
    <T> IDfsItemData<T> readItemTimeStep(int itemNumber, int timestepIndex);

    /**
     * Reads a record into the caller's array, so that a scan allocates nothing.
     *
     * @param <T> the array type, such as {@code float[]}
     * @param itemData names the item, and receives values, time and step index
     * @return {@code itemData}
     */
    <T> IDfsItemData<T> readItemTimeStep(IDfsItemData<T> itemData, int timestepIndex);

    /**
     * Reads a record into the caller's buffer, as values of the item's type from the buffer's position on. The position
     * moves past them, and the buffer is made little-endian. With a direct buffer this is the fastest read, since the
     * system puts the values there itself, unless they are compressed or converted.
     *
     * @return the relative time of the step
     * @throws IllegalArgumentException if the buffer has too little room, or is read-only
     */
    default double readItemTimeStep(int itemNumber, int timestepIndex, ByteBuffer into) {
        IDfsItemData<Object> record = readItemTimeStep(itemNumber, timestepIndex);
        int count = Array.getLength(record.getData());
        ArrayBytes.prepare(into, itemNumber, (long) count * record.getDataType().getByteSize());
        ArrayBytes.put(into, record.getData(), 0, count);
        return record.getTime();
    }

    /**
     * Reads a few values of an item at every step, and only their bytes. The cursor stays where it is.
     *
     * @param valueIndices indices into the item's data, from 0, in any order
     * @return the values widened to double, indexed {@code [point][step]}; delete values are left in
     */
    double[][] readTimeSeries(int itemNumber, int... valueIndices);

    /** {@return the same as {@link #readTimeSeries(int, int...)}, for {@code stepCount} steps from {@code firstStep}} */
    double[][] readTimeSeries(int itemNumber, int[] valueIndices, int firstStep, int stepCount);

    /** {@return the relative time of a step, as its records report it} The cursor stays where it is. */
    double readTime(int timestepIndex);

    /** {@return the relative time of every step, as its records report it} The cursor stays where it is. */
    double[] readTimes();

    /**
     * Writes the record at the cursor: over the old one, or as a new one at the end. A step counts once all its items
     * are written.
     *
     * @param time the relative time of the step. It is stored with item 1 on a non-equidistant axis, and is not used
     *     otherwise. One that goes back is written, with a logged warning
     * @param data a primitive array of the item's type and size, which is not kept or changed
     */
    void writeItemTimeStepNext(double time, Object data);

    /** The same as {@link #writeItemTimeStepNext(double, Object)}, for floats. */
    default void writeItemTimeStepNext(double time, float[] data) {
        writeItemTimeStepNext(time, (Object) data);
    }

    /** The same as {@link #writeItemTimeStepNext(double, Object)}, for doubles. */
    default void writeItemTimeStepNext(double time, double[] data) {
        writeItemTimeStepNext(time, (Object) data);
    }

    /** The same as {@link #writeItemTimeStepNext(double, Object)}, for bytes. */
    default void writeItemTimeStepNext(double time, byte[] data) {
        writeItemTimeStepNext(time, (Object) data);
    }

    /** The same as {@link #writeItemTimeStepNext(double, Object)}, for ints. */
    default void writeItemTimeStepNext(double time, int[] data) {
        writeItemTimeStepNext(time, (Object) data);
    }

    /** The same as {@link #writeItemTimeStepNext(double, Object)}, for shorts. */
    default void writeItemTimeStepNext(double time, short[] data) {
        writeItemTimeStepNext(time, (Object) data);
    }

    /** Overwrites any record, or adds the one that comes next at the end. See {@link #writeItemTimeStepNext(double, Object)}. */
    void writeItemTimeStep(int itemNumber, int timestepIndex, double time, Object data);

    /** The same as {@link #writeItemTimeStep(int, int, double, Object)}, for floats. */
    default void writeItemTimeStep(int itemNumber, int timestepIndex, double time, float[] data) {
        writeItemTimeStep(itemNumber, timestepIndex, time, (Object) data);
    }

    /** The same as {@link #writeItemTimeStep(int, int, double, Object)}, for doubles. */
    default void writeItemTimeStep(int itemNumber, int timestepIndex, double time, double[] data) {
        writeItemTimeStep(itemNumber, timestepIndex, time, (Object) data);
    }

    /** The same as {@link #writeItemTimeStep(int, int, double, Object)}, for bytes. */
    default void writeItemTimeStep(int itemNumber, int timestepIndex, double time, byte[] data) {
        writeItemTimeStep(itemNumber, timestepIndex, time, (Object) data);
    }

    /** The same as {@link #writeItemTimeStep(int, int, double, Object)}, for ints. */
    default void writeItemTimeStep(int itemNumber, int timestepIndex, double time, int[] data) {
        writeItemTimeStep(itemNumber, timestepIndex, time, (Object) data);
    }

    /** The same as {@link #writeItemTimeStep(int, int, double, Object)}, for shorts. */
    default void writeItemTimeStep(int itemNumber, int timestepIndex, double time, short[] data) {
        writeItemTimeStep(itemNumber, timestepIndex, time, (Object) data);
    }

    /** Writes item data as the record that it names, such as one that was read and then changed. */
    default void writeItemTimeStep(IDfsItemData<?> itemData) {
        writeItemTimeStep(
                itemData.getItemNumber(), itemData.getTimeStepIndex(), itemData.getTime(), itemData.getData());
    }

    /** Puts the cursor on a record, or on the one that would come next at the end. */
    void findItem(int itemNumber, int timestepIndex);

    /** Puts the cursor on the first item of a step. The number of steps puts it at the end. */
    default void findTimeStep(int timestepIndex) {
        findItem(1, timestepIndex);
    }

    /** Puts the cursors on the first record and the first static item. */
    void reset();

    /**
     * Hands all that was written to the operating system, and then updates the header with step count, statistics and
     * edits. Every whole step then survives the end of this process.
     *
     * <p>An edit that changes the header's length copies the file and moves the copy into place, which takes the time
     * and the disk space of a copy. If that fails, the old file is whole.
     */
    void flush();

    /** Like {@link #flush}, but cheaper: of the header it updates only the step count and the time span. */
    void flushTimeStep();

    /**
     * {@return the number of whole steps that are on disk now, whatever the header says}
     *
     * @throws DfsException in read mode, if {@link #refresh} would
     */
    int countTimeStepsOnDisk();

    /**
     * Follows a file that another program is still writing: takes the whole steps that are on disk now as the file's
     * steps. For read mode only. It follows the writer through a change of the header's length, but titles, names and
     * statistics stay as they were when the file was opened.
     *
     * @return the new number of steps
     * @throws DfsException if another file has taken the path, or one whose records mean something else
     */
    int refresh();

    /**
     * Flushes a writable file and releases it. Closing twice does nothing.
     *
     * @throws DfsException if the last step lacks some of its items. The file is then closed and sound, without that
     *     step
     */
    @Override
    void close();
}
