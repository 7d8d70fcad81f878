package io.dfs4j.dfs.model;

import org.jspecify.annotations.Nullable;

/** Reads and writes the static items of a file. Each call here sends the cursor of the dynamic records to the start. */
public interface IDfsFileStaticIO {
    /** {@return the next static item, or null after the last} Reading or writing a dynamic record starts anew. */
    @Nullable
    IDfsStaticItem readStaticItemNext();

    /**
     * {@return a static item, or null if the file has fewer}
     *
     * @param staticItemNo from 1; the keys of a compressed file do not count
     */
    @Nullable
    IDfsStaticItem readStaticItem(int staticItemNo);

    /**
     * Replaces the values of a static item.
     *
     * @param staticItem as it was read from this file
     * @param data a primitive array of the item's type and size
     */
    void writeStaticItemData(IDfsStaticItem staticItem, Object data);

    /** The same as {@link #writeStaticItemData(IDfsStaticItem, Object)}, for floats. */
    default void writeStaticItemData(IDfsStaticItem staticItem, float[] data) {
        writeStaticItemData(staticItem, (Object) data);
    }

    /** The same as {@link #writeStaticItemData(IDfsStaticItem, Object)}, for doubles. */
    default void writeStaticItemData(IDfsStaticItem staticItem, double[] data) {
        writeStaticItemData(staticItem, (Object) data);
    }

    /** The same as {@link #writeStaticItemData(IDfsStaticItem, Object)}, for bytes. */
    default void writeStaticItemData(IDfsStaticItem staticItem, byte[] data) {
        writeStaticItemData(staticItem, (Object) data);
    }

    /** The same as {@link #writeStaticItemData(IDfsStaticItem, Object)}, for ints. */
    default void writeStaticItemData(IDfsStaticItem staticItem, int[] data) {
        writeStaticItemData(staticItem, (Object) data);
    }

    /** The same as {@link #writeStaticItemData(IDfsStaticItem, Object)}, for shorts. */
    default void writeStaticItemData(IDfsStaticItem staticItem, short[] data) {
        writeStaticItemData(staticItem, (Object) data);
    }
}
