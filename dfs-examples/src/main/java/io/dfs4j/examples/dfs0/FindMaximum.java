package io.dfs4j.examples.dfs0;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.stream.IntStream;

/** Prints the largest value of a series, and when it occurs. Arguments: IN ITEM. */
public final class FindMaximum {
    private FindMaximum() {}

    public static void main(String[] args) {
        int number = Integer.parseInt(args[1]);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(args[0])) {
            double[] values = file.readTimeSeries(number, 0)[0];
            IDfsDynamicItemInfo item = file.getItemInfo().get(number - 1);
            double missing = file.getFileInfo().getDeleteValue(item.getDataType());
            int peak = IntStream.range(0, values.length)
                    .filter(step -> values[step] != missing && !Double.isNaN(values[step]))
                    .reduce((a, b) -> values[b] > values[a] ? b : a)
                    .orElseThrow(() -> new IllegalArgumentException(args[0] + ": item " + number + " has no values"));

            IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
            double time = file.readTime(peak);
            System.out.println((float) values[peak] + " " + item.getQuantity().getUnitAbbreviation() + " at "
                    + (axis.isCalendar() ? axis.toDateTime(time) : time));
        }
    }
}
