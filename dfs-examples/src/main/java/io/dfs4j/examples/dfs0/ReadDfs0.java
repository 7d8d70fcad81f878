package io.dfs4j.examples.dfs0;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;

/** Prints a time series as a table. Arguments: IN. */
public final class ReadDfs0 {
    private ReadDfs0() {}

    public static void main(String[] args) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(args[0])) {
            if (file.getItemInfo().stream().anyMatch(item -> item.getElementCount() != 1)) {
                throw new IllegalArgumentException(args[0] + " is no time series: an item has many values at a step");
            }
            IDfsFileInfo header = file.getFileInfo();
            for (IDfsDynamicItemInfo item : file.getItemInfo()) {
                System.out.println("Item " + item.getItemNumber() + ": " + item.getName() + ", " + item.getQuantity());
            }
            IDfsTemporalAxis axis = header.getTimeAxis();
            // Steps count from 0 and items from 1. Steps outermost is the order on disk.
            for (int step = 0; step < axis.getNumberOfTimeSteps(); step++) {
                double time = file.readTime(step);
                System.out.print(axis.isCalendar() ? axis.toDateTime(time) : time);
                for (IDfsDynamicItemInfo item : file.getItemInfo()) {
                    double value =
                            file.readItemTimeStep(item.getItemNumber(), step).getDouble(0);
                    boolean missing = value == header.getDeleteValue(item.getDataType());
                    System.out.print("\t" + (missing ? "missing" : (float) value));
                }
                System.out.println();
            }
        }
    }
}
