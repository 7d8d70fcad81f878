package io.dfs4j.dfs.data;

import java.util.List;

/** Reads each step once, for all of its reducers. The buffer has room for what the source reads. */
record ReducerSlice(
        ValueReader source, StepSpan span, int position, int first, int count, double[] buffer, List<Reducer> reducers)
        implements ReductionSlice {
    @Override
    public void add(int step) {
        boolean held = span.holds(step);
        boolean read = false;
        for (Reducer reducer : reducers) {
            if (held || reducer.takesNeighbours()) {
                if (!read) {
                    read(step);
                    read = true;
                }
                reducer.add(step, buffer);
            }
        }
    }

    private void read(int step) {
        if (source.readsParts()) {
            source.readPart(position, step, first, count, buffer);
        } else {
            source.read(position, step, buffer);
            System.arraycopy(buffer, first, buffer, 0, count);
        }
    }

    @Override
    public boolean finish() {
        reducers.forEach(Reducer::finish);
        reducers.removeIf(reducer -> !reducer.needsAnotherPass());
        return reducers.isEmpty();
    }
}
