package io.dfs4j.dfs.model;

import java.lang.reflect.Array;

/** A small named array in the header, such as {@code M21_Misc}. Its values can be edited; its size and type cannot. */
public interface IDfsCustomBlock {
    /** {@return the name by which tools look for the block} */
    String getName();

    /** {@return the type of the values} */
    DfsSimpleType getSimpleType();

    /** {@return the block's own primitive array} Changing it edits the block. */
    default Object getValues() {
        return toArray();
    }

    /** {@return a new primitive array with the values} */
    default Object copyValues() {
        return getSimpleType().copyOf(getValues());
    }

    /**
     * {@return the same as {@link #getValues}}
     *
     * @deprecated The method of this name in .NET returns a copy. Port it with {@link #copyValues}.
     */
    @Deprecated
    Object toArray();

    /** {@return the number of values} */
    default int getCount() {
        return Array.getLength(getValues());
    }

    /** {@return the value at an index from 0, boxed in the type of its array} */
    default Number get(int index) {
        return (Number) Array.get(getValues(), index);
    }

    /** {@return the value at an index from 0, rounded to a float} */
    default float getFloat(int index) {
        return (float) getDouble(index);
    }

    /** {@return the value at an index from 0, widened without loss} */
    default double getDouble(int index) {
        return getSimpleType().getDouble(getValues(), index);
    }

    /** Changes the value at an index from 0. A whole-number block refuses what it cannot hold exactly. */
    default void set(int index, double value) {
        getSimpleType().setDouble(getValues(), index, value);
    }
}
