package io.dfs4j.dfs.model;

/** An item that has values at every time step, apart from where it lies. */
public interface IDfsSimpleDynamicItemInfo extends IDfsSimpleItemInfo {
    /** {@return what a value says about the time around its step} */
    DataValueType getValueType();

    /** Names another value type, and leaves the values as they are. */
    void setValueType(DataValueType valueType);

    /**
     * {@return zeros of the item's type and size, to read into}
     *
     * @param <T> the array type, such as {@code float[]}
     */
    @SuppressWarnings("unchecked")
    default <T> IDfsItemData<T> createEmptyItemData() {
        return new DfsItemData<>(
                getItemNumber(), 0, 0, getDataType(), (T) getDataType().newArray(getElementCount()));
    }

    /**
     * Checks the item's type before any data is read.
     *
     * @param arrayClass what the caller expects, such as {@code float[].class}
     * @throws IllegalArgumentException if the item holds another type
     */
    default void validateItemDataType(Class<?> arrayClass) {
        if (getDataType().getArrayClass() != arrayClass) {
            throw new IllegalArgumentException("Item " + getItemNumber() + " (" + getName() + ") holds "
                    + getDataType().getArrayClass().getSimpleName() + ", not " + arrayClass.getSimpleName());
        }
    }
}
