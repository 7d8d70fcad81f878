package io.dfs4j.dfs.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Some statistics of some items over one period. Small items share a pass through the steps, and large ones take many. */
final class ReductionBatch {
    /** The most values of a pass, so that its sums stay in the processor's cache. */
    private static final int WIDEST = 1 << 15;

    /** Some values of an item, and their figures by statistic and value. */
    record Run(StepSpan span, int first, int count, double[][] results) {}

    /** What a pass takes of a run. The buffer has room for what the source reads. */
    private record Slice(StepSpan span, int position, int first, int count, double[] buffer, List<Reducer> reducers) {}

    private final Dataset base;
    private final List<Statistic> statistics;
    private final int[] ranked;
    private final @Nullable PercentilePlan plan;
    private final int width;

    private ReductionBatch(Dataset base, List<Statistic> statistics, List<Run> runs, int room) {
        this.base = base;
        this.statistics = statistics;
        ranked = IntStream.range(0, statistics.size())
                .filter(k -> statistics.get(k).kind == Statistic.Kind.PERCENTILE)
                .toArray();
        int largest = runs.stream().mapToInt(Run::count).max().orElse(0);
        int most = base.readsParts() ? WIDEST : Integer.MAX_VALUE;
        plan = ranked.length == 0
                ? null
                : new PercentilePlan(
                        IntStream.of(ranked)
                                .mapToDouble(k -> statistics.get(k).level)
                                .toArray(),
                        runs.stream()
                                .mapToInt(run -> run.span.end - run.span.start)
                                .max()
                                .orElse(0),
                        Math.min(most, runs.stream().mapToLong(Run::count).sum()),
                        base.readsParts() ? 1 : largest,
                        room);
        width = plan == null ? most : plan.width;
    }

    /** Fills the results of the runs. The room is the number of doubles that percentiles may take. */
    static void compute(Dataset base, List<Statistic> statistics, List<Run> runs, int room) {
        ReductionBatch batch = new ReductionBatch(base, statistics, runs, room);
        List<Slice> slices = new ArrayList<>();
        int taken = 0;
        for (Run run : runs) {
            int done = 0;
            while (done < run.count) {
                int count = Math.min(run.count - done, batch.width - taken);
                slices.add(batch.slice(run, done, count, taken));
                done += count;
                taken += count;
                if (taken == batch.width) {
                    batch.reduce(slices);
                    taken = 0;
                }
            }
        }
        batch.reduce(slices);
    }

    private Slice slice(Run run, int done, int count, int offset) {
        List<Reducer> reducers = new ArrayList<>();
        for (int k = 0; k < statistics.size(); k++) {
            if (statistics.get(k).kind != Statistic.Kind.PERCENTILE) {
                reducers.add(statistics.get(k).start(run.span, run.results[k], done, count));
            }
        }
        if (plan != null) {
            double[][] results =
                    IntStream.of(ranked).mapToObj(k -> run.results[k]).toArray(double[][]::new);
            reducers.add(plan.start(offset, results, done, count));
        }
        int position = base.position(run.span.item());
        double[] buffer = new double[base.readsParts() ? count : base.size(position)];
        return new Slice(run.span, position, run.first + done, count, buffer, reducers);
    }

    /** Leaves the list empty. */
    private void reduce(List<Slice> slices) {
        while (!slices.isEmpty()) {
            int start =
                    slices.stream().mapToInt(slice -> slice.span.start).min().orElse(0);
            int end = slices.stream().mapToInt(slice -> slice.span.end).max().orElse(0);
            for (int step = Math.max(0, start - 1);
                    step <= Math.min(end, base.times().size() - 1);
                    step++) {
                for (Slice slice : slices) {
                    add(slice, step);
                }
            }
            for (Slice slice : slices) {
                slice.reducers.forEach(Reducer::finish);
                slice.reducers.removeIf(reducer -> !reducer.needsAnotherPass());
            }
            slices.removeIf(slice -> slice.reducers.isEmpty());
        }
    }

    private void add(Slice slice, int step) {
        boolean held = slice.span.holds(step);
        boolean read = false;
        for (Reducer reducer : slice.reducers) {
            if (held || reducer.takesNeighbours()) {
                if (!read) {
                    read(slice, step);
                    read = true;
                }
                reducer.add(step, slice.buffer);
            }
        }
    }

    private void read(Slice slice, int step) {
        if (base.readsParts()) {
            base.reader.readPart(slice.position, step, slice.first, slice.count, slice.buffer);
        } else {
            base.reader.read(slice.position, step, slice.buffer);
            System.arraycopy(slice.buffer, slice.first, slice.buffer, 0, slice.count);
        }
    }
}
