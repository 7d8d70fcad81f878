package io.dfs4j.dfs.ops;

import java.util.List;

/**
 * How two files differ.
 *
 * @param headerDifferences a line for people on each way in which items, geometry, static data or times differ
 * @param itemDifferences the items whose values differ, over the steps that both files have
 */
public record Comparison(List<String> headerDifferences, List<ItemDifference> itemDifferences) {
    /**
     * How the values of one item differ.
     *
     * @param itemNumber the item, from 1
     * @param name its name in the first file
     * @param differingCount the values that both files have, and that differ by more than the tolerance
     * @param missingCount the values that are missing in one file only
     * @param maxDifference the largest absolute difference among the differing values, or 0; infinite for NaN against a
     *     number
     * @param timeStepIndex the step of that difference, or else of the first value that one file misses
     * @param valueIndex its index into the item's data, from 0
     */
    public record ItemDifference(
            int itemNumber,
            String name,
            long differingCount,
            long missingCount,
            double maxDifference,
            int timeStepIndex,
            int valueIndex) {}

    /** Keeps copies of the lists, which cannot be changed. */
    public Comparison {
        headerDifferences = List.copyOf(headerDifferences);
        itemDifferences = List.copyOf(itemDifferences);
    }

    /** {@return whether nothing differs} */
    public boolean isEqual() {
        return headerDifferences.isEmpty() && itemDifferences.isEmpty();
    }
}
