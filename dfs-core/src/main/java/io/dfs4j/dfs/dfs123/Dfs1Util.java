package io.dfs4j.dfs.dfs123;

import java.util.Arrays;

/**
 * Reads parts of a dfs1 file. The steps may come in any order. An item that is not float is an
 * {@link IllegalArgumentException}.
 */
public final class Dfs1Util {
    private Dfs1Util() {}

    /**
     * {@return the same as {@link #readFloatDataByStep}}
     *
     * @deprecated The method of this name in .NET indexes the other way round. Port it with
     *     {@link #readFloatDataByPoint}; {@link #readFloatDataByStep} keeps this order.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public static float[][] readFloatDataForItem(IDfs1File dfs1File, int itemNumber, int[] timestepIndices) {
        return readFloatDataByStep(dfs1File, itemNumber, timestepIndices);
    }

    /** {@return the line of a float item at each of the given steps, indexed {@code [step][point]}} */
    public static float[][] readFloatDataByStep(IDfs1File dfs1File, int itemNumber, int[] timestepIndices) {
        dfs1File.createEmptyItemData(itemNumber); // It refuses a wrong number, also when no step is asked for.
        dfs1File.getItemInfo().get(itemNumber - 1).validateItemDataType(float[].class);
        float[][] lines = new float[timestepIndices.length][];
        Arrays.setAll(
                lines,
                i -> dfs1File.readItemTimeStep(itemNumber, timestepIndices[i]).getFloatData());
        return lines;
    }

    /** {@return the series of a float item at each point, over the given steps, indexed {@code [point][step]}} */
    public static float[][] readFloatDataByPoint(IDfs1File dfs1File, int itemNumber, int[] timestepIndices) {
        float[][] lines = readFloatDataByStep(dfs1File, itemNumber, timestepIndices);
        float[][] series = new float[dfs1File.getItemInfo().get(itemNumber - 1).getElementCount()][lines.length];
        for (int step = 0; step < lines.length; step++) {
            for (int point = 0; point < series.length; point++) {
                series[point][step] = lines[step][point];
            }
        }
        return series;
    }
}
