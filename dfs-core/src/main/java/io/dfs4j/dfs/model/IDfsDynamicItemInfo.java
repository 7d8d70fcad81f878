package io.dfs4j.dfs.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item that has values at every time step, with the statistics that the header keeps of it. They leave out delete
 * values and NaN, and follow a unit conversion. After an overwrite they are up to date from the next flush.
 */
public interface IDfsDynamicItemInfo extends IDfsItemInfo, IDfsSimpleDynamicItemInfo {
    /** {@return the numbers of the static items that belong with this one, as a list that cannot be changed} */
    List<Integer> getAssociatedStaticItemNumbers();

    /**
     * {@return the largest value, or the file's <em>double</em> delete value if there is none} An overwrite can leave
     * it above the data.
     */
    double getMaxValue();

    /**
     * {@return the smallest value, or the file's <em>double</em> delete value if there is none} An overwrite can leave
     * it below the data.
     */
    double getMinValue();

    /** {@return the number of stored delete values, over all steps} */
    long getDeleteValueCount();

    /**
     * {@return the statistics of one value position over time, or null if the file keeps none for it}
     *
     * @param valueIndex an index into the item's data, from 0
     * @see StatType#REGULAR_STAT
     */
    @Nullable
    ValueStatistics getValueStatistics(int valueIndex);
}
