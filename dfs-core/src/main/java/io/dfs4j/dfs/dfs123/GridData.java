package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.model.DfsItemData;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsItemData;
import java.lang.reflect.Array;
import java.util.Arrays;

/** A record that knows the size of its grid. It shares values, time and step with the record that it wraps. */
abstract class GridData<T> implements IDfsItemData<T> {
    private final IDfsItemData<T> record;

    GridData(IDfsItemData<T> record) {
        this.record = record;
    }

    /** A record of no file, which names no item. */
    static <T> IDfsItemData<T> detached(T data, int... counts) {
        DfsSimpleType type = DfsSimpleType.of(data);
        double cells = Arrays.stream(counts)
                .mapToDouble(count -> count < 0 ? Double.NaN : count)
                .reduce(1, (a, b) -> a * b);
        if (cells != Array.getLength(data)) {
            throw new IllegalArgumentException(
                    "A grid of size " + Arrays.toString(counts) + " cannot hold " + Array.getLength(data) + " values");
        }
        return new DfsItemData<>(0, 0, 0, type, data);
    }

    static int whole(IDfsItemData<?> data, int index) {
        double value = data.getDouble(index);
        if (data.getDataType() != DfsSimpleType.UINT && (int) value != value) {
            throw new IllegalStateException(
                    "Item " + data.getItemNumber() + " holds " + value + " there, which is no int");
        }
        return (int) (long) value;
    }

    static void setWhole(IDfsItemData<?> data, int index, int value) {
        DfsSimpleType type = data.getDataType() == DfsSimpleType.UINT ? DfsSimpleType.INT : data.getDataType();
        type.setDouble(data.getData(), index, value);
    }

    @Override
    public final int getItemNumber() {
        return record.getItemNumber();
    }

    @Override
    public final int getTimeStepIndex() {
        return record.getTimeStepIndex();
    }

    @Override
    public final void setTimeStepIndex(int timeStepIndex) {
        record.setTimeStepIndex(timeStepIndex);
    }

    @Override
    public final double getTime() {
        return record.getTime();
    }

    @Override
    public final void setTime(double time) {
        record.setTime(time);
    }

    @Override
    public final DfsSimpleType getDataType() {
        return record.getDataType();
    }

    @Override
    public final T getData() {
        return record.getData();
    }

    /** The index of a grid's cell in a record. */
    static int cell(int j, int k, int xCount, int yCount) {
        return checked(j, xCount, "x") + xCount * checked(k, yCount, "y");
    }

    static int checked(int index, int count, String direction) {
        if (index < 0 || index >= count) {
            throw new IndexOutOfBoundsException("The grid has the cells 0 to " + (count - 1) + " along " + direction
                    + ", but " + index + " was asked for");
        }
        return index;
    }
}
