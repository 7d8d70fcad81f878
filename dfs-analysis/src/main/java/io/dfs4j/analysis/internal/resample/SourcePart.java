package io.dfs4j.analysis.internal.resample;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import java.util.Arrays;

/** A run of an item's values, at any step. */
record SourcePart(Dataset source, Item item, int first, int count) {
    double[] read(int step) {
        double[] values = new double[count];
        read(step, values);
        return values;
    }

    void read(int step, double[] into) {
        source.readPart(item, step, first, count, into);
    }

    double[] gaps() {
        double[] values = new double[count];
        Arrays.fill(values, Double.NaN);
        return values;
    }
}
