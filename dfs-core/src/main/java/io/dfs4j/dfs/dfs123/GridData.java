package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.internal.array.NestedArrays;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsItemData;

/** A record that knows the size of its grid. It shares values, time and step with the record that it wraps. */
abstract class GridData<T> implements IDfsItemData<T> {
    private final IDfsItemData<T> record;

    GridData(IDfsItemData<T> record) {
        this.record = record;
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

    private static int checked(int index, int count, String direction) {
        if (index < 0 || index >= count) {
            throw new IndexOutOfBoundsException("The grid has the cells 0 to " + (count - 1) + " along " + direction
                    + ", but " + index + " was asked for");
        }
        return index;
    }

    static final class D2<T> extends GridData<T> implements IDfsItemData2D<T> {
        private final int xCount;
        private final int yCount;

        D2(IDfsItemData<T> record, int xCount, int yCount) {
            super(record);
            this.xCount = xCount;
            this.yCount = yCount;
        }

        @Override
        public int indexOf(int j, int k) {
            return cell(j, k, xCount, yCount);
        }

        @Override
        public T[] to2DArray() {
            return NestedArrays.matrix(getData(), xCount, yCount);
        }
    }

    static final class D3<T> extends GridData<T> implements IDfsItemData3D<T> {
        private final int xCount;
        private final int yCount;
        private final int zCount;

        D3(IDfsItemData<T> record, int xCount, int yCount, int zCount) {
            super(record);
            this.xCount = xCount;
            this.yCount = yCount;
            this.zCount = zCount;
        }

        @Override
        public int indexOf(int j, int k, int l) {
            return cell(j, k, xCount, yCount) + xCount * yCount * checked(l, zCount, "z");
        }

        @Override
        public T[][] to3DArray() {
            return NestedArrays.block(getData(), xCount, yCount, zCount);
        }
    }
}
