package io.dfs4j.dfs.model;

/** An item with one set of values for all time, such as a bathymetry, together with those values. */
public interface IDfsStaticItem extends IDfsItemInfo {
    /**
     * {@return the values, as a primitive array of the item's data type} The array is the caller's; to store changes,
     * pass it to {@link IDfsFileStaticIO#writeStaticItemData}.
     */
    Object getData();

    /** {@return a new array with the values widened to double} */
    default double[] toDoubleArray() {
        return getDataType().toDoubles(getData());
    }
}
