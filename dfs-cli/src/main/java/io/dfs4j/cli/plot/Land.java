package io.dfs4j.cli.plot;

import io.dfs4j.cli.gis.Field;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsStaticItem;
import io.dfs4j.eum.EumItem;

/** Blanks the land of a MIKE 21 grid: the cells whose bed is at the land value of {@code M21_Misc}, or above. */
final class Land {
    /** The data type tag of MIKE 21's results, whose first static item is the bed, often with no EUM type. */
    private static final int FLOW_RESULT = 1;

    private Land() {}

    static Field blank(IDfsFile file, Field field, int cells) {
        double land = file.getFileInfo().getCustomBlocks().stream()
                .filter(block -> block.getName().equalsIgnoreCase("M21_Misc") && block.getCount() > 3)
                .mapToDouble(block -> block.getFloat(3))
                .findFirst()
                .orElse(0);
        // Grids that are no model domain have the block too, with zero or a delete value.
        if (Math.abs(land) < 1e-20) {
            return field;
        }
        IDfsStaticItem bed = file.readStaticItemNext();
        if (bed != null
                && bed.getElementCount() == cells
                && (bed.getQuantity().getItem().equals(EumItem.BATHYMETRY)
                        || file.getFileInfo().getDataType() == FLOW_RESULT)) {
            Object levels = bed.getData();
            return field.with(
                    cell -> bed.getDataType().getDouble(levels, cell) >= land ? Double.NaN : field.value(cell));
        }
        EumItem type = field.quantity().getItem();
        if (type.equals(EumItem.BATHYMETRY)) {
            return field.with(cell -> field.value(cell) >= land ? Double.NaN : field.value(cell));
        }
        // Older bathymetries call themselves water levels. A true water level may well be higher than the land value.
        boolean oldBathymetry = type.equals(EumItem.WATER_LEVEL)
                && file.getFileInfo().getTimeAxis().getNumberOfTimeSteps() == 1;
        return oldBathymetry ? field.with(cell -> field.value(cell) == land ? Double.NaN : field.value(cell)) : field;
    }
}
