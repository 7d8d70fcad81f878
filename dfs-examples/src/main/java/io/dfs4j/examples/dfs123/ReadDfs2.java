package io.dfs4j.examples.dfs123;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.IDfsItemData2D;

/** Prints the size of a grid, and every value of one cell. Arguments: IN J K. */
public final class ReadDfs2 {
    private ReadDfs2() {}

    public static void main(String[] args) {
        int j = Integer.parseInt(args[1]);
        int k = Integer.parseInt(args[2]);
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(args[0])) {
            if (file.getSpatialAxis() instanceof IDfsAxisEqD2 grid) {
                System.out.println(grid.getXCount() + " x " + grid.getYCount() + " cells of " + grid.getDx() + " x "
                        + grid.getDy() + " " + grid.getAxisUnit().getAbbreviation());
            }
            IDfsItemData2D<?> record;
            while ((record = file.readItemTimeStepNext()) != null) {
                String name = file.getItemInfo().get(record.getItemNumber() - 1).getName();
                boolean missing = record.getDouble(j, k) == file.getFileInfo().getDeleteValue(record.getDataType());
                System.out.println(name + ", step " + record.getTimeStepIndex() + ": "
                        + (missing ? "missing" : record.getFloat(j, k)));
            }
        }
    }
}
