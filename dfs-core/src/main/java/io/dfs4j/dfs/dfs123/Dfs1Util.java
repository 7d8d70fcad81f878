package io.dfs4j.dfs.dfs123;

import java.util.Arrays;

/** Reads parts of a dfs1 file. */
public final class Dfs1Util {
    private Dfs1Util() {}

    /**
     * {@return the lines of a float item at the given steps, indexed {@code [step][point]}} The steps may come in any
     * order. An item of another type is an {@link IllegalArgumentException}.
     */
    public static float[][] readFloatDataForItem(IDfs1File dfs1File, int itemNumber, int[] timestepIndices) {
        dfs1File.createEmptyItemData(itemNumber); // It refuses a wrong number, also when no step is asked for.
        dfs1File.getItemInfo().get(itemNumber - 1).validateItemDataType(float[].class);
        float[][] lines = new float[timestepIndices.length][];
        Arrays.setAll(
                lines,
                i -> dfs1File.readItemTimeStep(itemNumber, timestepIndices[i]).getFloatData());
        return lines;
    }
}
