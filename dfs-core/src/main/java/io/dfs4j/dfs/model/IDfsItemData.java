package io.dfs4j.dfs.model;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import java.time.DateTimeException;
import java.time.LocalDateTime;

/**
 * The values of one item at one time step.
 *
 * <pre>{@code
 * IDfsItemData<float[]> level = file.readItemTimeStep(1, 0);
 * float[] values = level.getData();
 * double[] anyType = file.readItemTimeStep(2, 0).toDoubleArray();
 * }</pre>
 *
 * @param <T> the primitive array that holds the item's type, such as {@code float[]}. It is taken on trust: a wrong
 *     one is a {@link ClassCastException} at {@link #getData}, where {@link #getFloatData} says what the item holds
 */
public interface IDfsItemData<T> {
    /** {@return the item's number, from 1} */
    int getItemNumber();

    /** {@return the index of the step, from 0} */
    int getTimeStepIndex();

    /** Says which step the values are of. A read into this object does so. */
    void setTimeStepIndex(int timeStepIndex);

    /** {@return the relative time of the step, in the unit of the temporal axis and with its start offset} */
    double getTime();

    /** Says which time the values are of. A read into this object does so. */
    void setTime(double time);

    /** {@return the type of the values, which tells signed from unsigned} */
    DfsSimpleType getDataType();

    /** {@return the values themselves, not a copy} */
    T getData();

    /** {@return the values of a float item, not a copy} Any other type is an {@link IllegalStateException}. */
    default float[] getFloatData() {
        return (float[]) dataOf(DfsSimpleType.FLOAT);
    }

    /** {@return the values of a double item, not a copy} Any other type is an {@link IllegalStateException}. */
    default double[] getDoubleData() {
        return (double[]) dataOf(DfsSimpleType.DOUBLE);
    }

    private Object dataOf(DfsSimpleType type) {
        if (getDataType() != type) {
            throw new IllegalStateException("Item " + getItemNumber() + " holds " + getDataType() + ", not " + type
                    + "; toDoubleArray() gives the values of any type");
        }
        return getData();
    }

    /** {@return the value at an index from 0, of any type, widened without loss} */
    default double getDouble(int index) {
        return getDataType().getDouble(getData(), index);
    }

    /** {@return the value at an index from 0, of any type, rounded to a float} */
    default float getFloat(int index) {
        return (float) getDouble(index);
    }

    /** {@return a new array with the values of any type widened to double} */
    default double[] toDoubleArray() {
        return getDataType().toDoubles(getData());
    }

    /** {@return the time in seconds, given the axis of the file} */
    default double timeInSeconds(IDfsTemporalAxis timeAxis) {
        return timeAxis.toSeconds(getTime());
    }

    /** {@return the date of the step, given the calendar axis of the file} */
    default LocalDateTime timeAsDateTime(IDfsTemporalAxis timeAxis) {
        LocalDateTime start = timeAxis.startTime();
        try {
            return timeAxis.toDateTime(getTime());
        } catch (DateTimeException | IllegalStateException e) {
            throw new DfsException(
                    "Step " + getTimeStepIndex() + " has no date after " + start + ": " + e.getMessage(), e);
        }
    }
}
