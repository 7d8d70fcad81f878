package io.dfs4j.analysis.internal.calc;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.ValueReader;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The values of a dataset, with computed ones in place of some items and after them.
 *
 * @param programs by the position of their item
 */
record CalculatedValues(Dataset input, Map<Integer, ChunkProgram> programs, boolean readsParts, boolean readsInParallel)
        implements ValueReader {
    @Override
    public void read(int item, int step, double[] into) {
        readPart(item, step, 0, into.length, into);
    }

    @Override
    public void readPart(int item, int step, int first, int count, double[] into) {
        ChunkProgram program = programs.get(item);
        if (program == null) {
            input.readPart(input.items().get(item), step, first, count, into);
        } else {
            program.read(step, first, count, into);
        }
    }

    @Override
    public double @Nullable [][] readSeries(int item, int[] indices, int firstStep, int stepCount) {
        return programs.containsKey(item)
                ? null
                : input.readSeries(input.items().get(item), indices, firstStep, stepCount);
    }
}
