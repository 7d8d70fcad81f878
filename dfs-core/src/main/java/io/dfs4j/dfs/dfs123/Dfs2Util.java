package io.dfs4j.dfs.dfs123;

import io.dfs4j.dfs.internal.codec.CustomBlock;
import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** Series and extremes of a dfs2 file, and the custom block {@code M21_Misc} that MIKE 21 keeps in it. */
public final class Dfs2Util {
    private static final String M21_MISC = "M21_Misc";
    private static final int LAND_VALUE = 3;

    private Dfs2Util() {}

    /**
     * {@return the block {@code M21_Misc}: orientation, drying depth, -900, land value and three zeros}
     *
     * @param orientation that of the projection, in degrees
     * @param dryingDepth the depth below which a cell is dry
     * @param landValue the bed level from which a cell is always land
     */
    public static IDfsCustomBlock createM21MiscCustomBlock(float orientation, float dryingDepth, float landValue) {
        float[] values = {orientation, dryingDepth, -900, landValue, 0, 0, 0};
        return CustomBlock.copyOf(M21_MISC, DfsSimpleType.FLOAT, values);
    }

    /**
     * {@return the bed level from which a cell is always land: the fourth number of {@code M21_Misc}}
     *
     * @throws DfsException if the file has no such block
     */
    public static float landValue(IDfs2File dfs2File) {
        return dfs2File.getFileInfo().getCustomBlocks().stream()
                .filter(block -> block.getName().equalsIgnoreCase(M21_MISC) && block.getCount() > LAND_VALUE)
                .findFirst()
                .orElseThrow(() -> new DfsException(dfs2File.getFileInfo().getFileName()
                        + " has no land value: expected a custom block " + M21_MISC + " with at least four numbers"))
                .getFloat(LAND_VALUE);
    }

    /**
     * {@return zeros of an item's type and size, to read into or to fill}
     *
     * @param <T> the array type, such as {@code float[]}
     */
    public static <T> IDfsItemData2D<T> createEmptyItemData(IDfs2File dfs2File, int itemNumber) {
        return dfs2File.createEmptyItemData(itemNumber);
    }

    /**
     * {@return all items at one cell, indexed {@code [step][item]} from 0} Only that cell's bytes are read, and delete
     * values are left in. An item that is not float is an {@link IllegalArgumentException}.
     */
    public static float[][] readFloatTimeSeriesByPoint(IDfs2File dfs2File, int xIndex, int yIndex) {
        int xCount = dfs2File.getSpatialAxis().sizeOfDimension(1);
        int yCount = dfs2File.getSpatialAxis().sizeOfDimension(2);
        int cell = GridData.cell(xIndex, yIndex, xCount, yCount);
        List<IDfsDynamicItemInfo> items = dfs2File.getItemInfo();
        items.forEach(item -> item.validateItemDataType(float[].class));
        // The series come first, so that a damaged step count fails before it sizes an array.
        List<double[]> series = items.stream()
                .map(item -> dfs2File.readTimeSeries(item.getItemNumber(), cell)[0])
                .toList();
        float[][] rows = new float[series.get(0).length][items.size()];
        for (int step = 0; step < rows.length; step++) {
            for (int item = 0; item < items.size(); item++) {
                rows[step][item] = (float) series.get(item)[step];
            }
        }
        return rows;
    }

    /**
     * {@return the smallest value of each cell over all steps} Delete values and NaN are left out, and a cell that has
     * nothing else gets the delete value. The time is that of the first step.
     *
     * @param <T> the item's array type, such as {@code float[]}
     */
    public static <T> IDfsItemData2D<T> generateMinItemData(IDfs2File dfs2File, int itemNumber) {
        return extremes(dfs2File, itemNumber, Math::min);
    }

    /**
     * {@return the largest value of each cell over all steps; see {@link #generateMinItemData}}
     *
     * @param <T> the item's array type, such as {@code float[]}
     */
    public static <T> IDfsItemData2D<T> generateMaxItemData(IDfs2File dfs2File, int itemNumber) {
        return extremes(dfs2File, itemNumber, Math::max);
    }

    private static <T> IDfsItemData2D<T> extremes(IDfs2File file, int itemNumber, DoubleBinaryOperator pick) {
        IDfsItemData2D<T> record = file.createEmptyItemData(itemNumber);
        DfsSimpleType type = record.getDataType();
        double delete = file.getFileInfo().getDeleteValue(type);
        int size = file.getSpatialAxis().getSizeOfData();
        double[] best = HeapGuard.allocate(file.getFileInfo().getFileName(), 8L * size, () -> new double[size]);
        Arrays.fill(best, Double.NaN);
        for (int step = 0; step < file.getFileInfo().getTimeAxis().getNumberOfTimeSteps(); step++) {
            file.readItemTimeStep(record, step);
            for (int i = 0; i < best.length; i++) {
                double value = record.getDouble(i);
                if (value != delete && !Double.isNaN(value)) {
                    best[i] = Double.isNaN(best[i]) ? value : pick.applyAsDouble(best[i], value);
                }
            }
        }
        IDfsItemData2D<T> result = file.createEmptyItemData(itemNumber);
        if (file.getFileInfo().getTimeAxis().getNumberOfTimeSteps() > 0) {
            result.setTime(file.readTime(0));
        }
        double none = Double.isNaN(delete) && !type.isFloatingPoint() ? 0 : delete;
        for (int i = 0; i < best.length; i++) {
            type.setDouble(result.getData(), i, Double.isNaN(best[i]) ? none : best[i]);
        }
        return result;
    }
}
