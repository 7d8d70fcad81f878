package io.dfs4j.dfs.model;

/**
 * Changes the items and values that an open file shows, and changes values back when they are written. Add it to
 * {@link IDfsParameters#getConverters}. Override what it changes; the decorator bases of this package help with items.
 *
 * <pre>{@code
 * parameters.getConverters().add(new IDfsDataConverter() {
 *     public IDfsItemData<?> convert(IDfsItemData<?> record) {
 *         record.getFloatData()[0] += 1;
 *         return record;
 *     }
 * });
 * }</pre>
 *
 * <p>Values are converted on the thread that reads them, so on several at once if the file is read that way.
 */
public interface IDfsDataConverter {
    /**
     * What to write in place of a converted static item and its values.
     *
     * @param staticItem the item that was given to {@link #convert(IDfsStaticItem)}
     * @param data a primitive array of that item's type and size
     */
    record RevertedStaticItem(IDfsStaticItem staticItem, Object data) {}

    /**
     * {@return the converter for one file that is being opened; this one, unless overridden} One that keeps state
     * returns a new instance, so that the same parameters can serve several files at once.
     */
    default IDfsDataConverter forOpening(IDfsParameters parameters) {
        return this;
    }

    /** Shows the converter its file, as the converters before it have changed it. It comes before any conversion. */
    default void initialize(IDfsFile dfsFile) {}

    /** {@return the header to show, which matters to a converter that changes the delete values} */
    default IDfsFileInfo convert(IDfsFileInfo fileInfo) {
        return fileInfo;
    }

    /** {@return the item to show, with the type and size of its converted records} It is asked once for each item. */
    default IDfsDynamicItemInfo convert(IDfsDynamicItemInfo itemInfo) {
        return itemInfo;
    }

    /** {@return the record to show: the same one, which may be changed in place, or a new one} */
    default IDfsItemData<?> convert(IDfsItemData<?> itemData) {
        return itemData;
    }

    /** {@return the static item to show, with its values} */
    default IDfsStaticItem convert(IDfsStaticItem staticItem) {
        return staticItem;
    }

    /**
     * {@return the values to store for those that the caller writes, whose array must be left as it is}
     *
     * @throws UnsupportedOperationException unless overridden, so that converted values are never stored by mistake
     */
    default Object revert(int itemNumber, Object data) {
        throw new UnsupportedOperationException(getClass().getName() + " does not revert values, so it cannot write");
    }

    /** {@return the same as {@link #revert(int, Object)}, for a static item that this converter returned} */
    default RevertedStaticItem revert(IDfsStaticItem staticItem, Object data) {
        throw new UnsupportedOperationException(getClass().getName() + " does not revert static items");
    }

    /**
     * {@return whether each value is converted on its own, whatever its place and time; false unless overridden} Then
     * {@code readTimeSeries} reads only the wanted values, and passes them as a record of another length.
     */
    default boolean isPointwise() {
        return false;
    }

    /** Comes before a writable file is flushed or closed, to pass on edits of any copy that was handed out. */
    default void beforeFlush() {}
}
