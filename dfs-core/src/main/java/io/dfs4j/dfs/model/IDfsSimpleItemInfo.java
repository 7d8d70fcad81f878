package io.dfs4j.dfs.model;

import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;

/** What every item tells of itself, apart from where it lies. */
public interface IDfsSimpleItemInfo {
    /** {@return the item's place in its file, from 1, or 0 if it is in no file} Names can repeat; numbers do not. */
    int getItemNumber();

    /** {@return the name, which may be empty} */
    String getName();

    /** Gives the item a name of any length. */
    void setName(String name);

    /** {@return the EUM type, and the unit in which the file stores the values} */
    EumQuantity getQuantity();

    /** Names another type and unit, and leaves the values as they are. The unit must fit the type. */
    void setQuantity(EumQuantity quantity);

    /** {@return the type of the values} */
    DfsSimpleType getDataType();

    /** {@return the length of the arrays that are read and written} */
    int getElementCount();

    /** {@return how values are converted between the file and the caller} */
    UnitConversionType getConversionType();

    /** {@return the unit in which the caller sees the values, or the undefined unit if there is no conversion} */
    EumUnit getConversionUnit();

    /**
     * Converts float and double values from now on, both when read and when written. Delete values, whole numbers and
     * the reported quantity stay as they are, and nothing of it is stored.
     *
     * @param conversionUnit the unit for a free conversion; not used by the other kinds
     * @throws IllegalArgumentException if the item's unit does not convert to that one
     */
    void setUnitConversion(UnitConversionType conversionType, EumUnit conversionUnit);
}
