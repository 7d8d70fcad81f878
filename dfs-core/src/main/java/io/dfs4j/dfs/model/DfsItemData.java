package io.dfs4j.dfs.model;

/**
 * Item data around an array of the caller's own: to read into that array, or to return from a converter.
 *
 * @param <T> the primitive array, such as {@code float[]}
 */
public final class DfsItemData<T> implements IDfsItemData<T> {
    private final int itemNumber;
    private final DfsSimpleType dataType;
    private final T data;
    private int timeStepIndex;
    private double time;

    /** Wraps an array, with no copy. It must be of the kind that holds {@code dataType}. */
    public DfsItemData(int itemNumber, int timeStepIndex, double time, DfsSimpleType dataType, T data) {
        if (!dataType.isArray(data)) {
            throw new IllegalArgumentException(
                    dataType + " is held in " + dataType.getArrayClass().getSimpleName() + ", but got "
                            + data.getClass().getSimpleName());
        }
        this.itemNumber = itemNumber;
        this.timeStepIndex = timeStepIndex;
        this.time = time;
        this.dataType = dataType;
        this.data = data;
    }

    /**
     * {@return the item, step and time of a record around other values, with no copy} Whole numbers count as signed.
     *
     * @param <T> the primitive array, such as {@code float[]}
     */
    public static <T> DfsItemData<T> create(IDfsItemData<?> record, T data) {
        return new DfsItemData<>(
                record.getItemNumber(), record.getTimeStepIndex(), record.getTime(), DfsSimpleType.of(data), data);
    }

    @Override
    public int getItemNumber() {
        return itemNumber;
    }

    @Override
    public int getTimeStepIndex() {
        return timeStepIndex;
    }

    @Override
    public void setTimeStepIndex(int timeStepIndex) {
        this.timeStepIndex = timeStepIndex;
    }

    @Override
    public double getTime() {
        return time;
    }

    @Override
    public void setTime(double time) {
        this.time = time;
    }

    @Override
    public DfsSimpleType getDataType() {
        return dataType;
    }

    @Override
    public T getData() {
        return data;
    }
}
