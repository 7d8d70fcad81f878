package io.dfs4j.dfs.diff;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import java.lang.reflect.Array;

/** Compares one array of each file. Each has its own type and its own file's delete value. */
record ValueComparison(IDfsFile reference, IDfsFile other, double tolerance, boolean ignoreDeleteValues) {
    DfsDiffData of(DfsSimpleType oldType, Object olds, DfsSimpleType newType, Object news) {
        int count = Array.getLength(olds);
        if (count != Array.getLength(news)) {
            throw new IllegalArgumentException("Cannot compare " + count + " values of " + reference.getFileName()
                    + " with " + Array.getLength(news) + " of " + other.getFileName());
        }
        double oldDelete = reference.getFileInfo().getDeleteValue(oldType);
        double newDelete = other.getFileInfo().getDeleteValue(newType);
        DfsDiffData found = new DfsDiffData();
        double squares = 0;
        int pairs = 0;
        for (int i = 0; i < count; i++) {
            double was = oldType.getDouble(olds, i);
            double is = newType.getDouble(news, i);
            if (was != oldDelete && !Double.isNaN(was)) {
                found.setMaxValue(Math.max(found.getMaxValue(), was));
                found.setMinValue(Math.min(found.getMinValue(), was));
            }
            if ((was == oldDelete) != (is == newDelete)) {
                found.setNumberOfDelValDiffs(found.getNumberOfDelValDiffs() + 1);
            } else if (was != oldDelete) {
                double gap = was == is ? 0 : Math.abs(was - is);
                if (gap > tolerance || Double.isNaN(was) != Double.isNaN(is)) {
                    found.setNumberOfDiffValues(found.getNumberOfDiffValues() + 1);
                }
                if (!Double.isNaN(gap)) {
                    found.setMaxDiff(Math.max(found.getMaxDiff(), gap));
                    squares += gap * gap;
                    pairs++;
                }
            }
        }
        double largest = Math.max(Math.abs(found.getMaxValue()), Math.abs(found.getMinValue()));
        found.setMaxRelDiff(largest > 0 ? found.getMaxDiff() / largest : 0);
        found.setRMSDiff(pairs > 0 ? Math.sqrt(squares / pairs) : 0);
        found.setFailed(found.numberOfDiffs(ignoreDeleteValues) > 0);
        return found;
    }
}
