package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.math.FloatChunk;
import io.dfs4j.dfs.internal.work.OrderedTasks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some statistics of some items over one period. Small items share a pass through the steps, and large ones take many.
 * Threads take a pass each, so every figure is summed in the order of the steps, however many threads there are.
 */
final class ReductionBatch {
    /** The most values of a pass, so that its sums stay in the processor's cache. */
    private static final int WIDEST = FloatChunk.SIZE;
    /** With fewer values than this in an item, or than the next in all, a thread costs more than it saves. */
    private static final int SHORTEST_SHARED = 1 << 11;

    private static final int LEAST_SHARED = 1 << 19;

    /** Some values of an item, and their figures by statistic and value. */
    record Run(StepSpan span, int first, int count, double[][] results) {}

    /** What a pass takes of a run. */
    private record Piece(Run run, int offset, int count) {}

    private final Dataset base;
    private final List<Statistic> statistics;
    private final int[] ranked;
    private final int width;
    private final int slots;
    /** For each slot that has been used, if there are percentiles. */
    private final @Nullable PercentilePlan[] plans;

    private ReductionBatch(Dataset base, List<Statistic> statistics, List<Run> runs, int room) {
        this.base = base;
        this.statistics = statistics;
        ranked = IntStream.range(0, statistics.size())
                .filter(k -> statistics.get(k).kind == Statistic.Kind.PERCENTILE)
                .toArray();
        int largest = 0;
        int steps = 0;
        long total = 0;
        for (Run run : runs) {
            largest = Math.max(largest, run.count);
            steps = Math.max(steps, run.span.end - run.span.start);
            total += run.count;
        }
        int most = base.readsParts() ? WIDEST : Integer.MAX_VALUE;
        PercentilePlan plan = ranked.length == 0
                ? null
                : new PercentilePlan(
                        IntStream.of(ranked)
                                .mapToDouble(k -> statistics.get(k).level)
                                .toArray(),
                        steps,
                        Math.min(most, total),
                        base.readsParts() ? 1 : largest,
                        room);
        width = plan == null ? most : plan.width;
        boolean shared = base.readsInParallel()
                && total >= (long) SHORTEST_SHARED * runs.size()
                && total * steps >= LEAST_SHARED;
        slots = shared ? OrderedTasks.slots(room / (plan == null ? 8L * WIDEST : plan.doubles())) : 1;
        plans = new PercentilePlan[slots];
        plans[0] = plan;
    }

    /** Fills the results of the runs. The room is the number of doubles that percentiles may take. */
    static void compute(Dataset base, List<Statistic> statistics, List<Run> runs, int room) {
        ReductionBatch batch = new ReductionBatch(base, statistics, runs, room);
        List<List<Piece>> passes = batch.divide(runs);
        OrderedTasks.run(
                passes.size(),
                batch.slots,
                (pass, slot) -> batch.reduce(passes.get((int) pass), slot),
                (pass, slot) -> {});
    }

    private List<List<Piece>> divide(List<Run> runs) {
        List<List<Piece>> passes = new ArrayList<>();
        int left = 0;
        for (Run run : runs) {
            int done = 0;
            while (done < run.count) {
                if (left == 0) {
                    passes.add(new ArrayList<>());
                    left = width;
                }
                int count = Math.min(run.count - done, left);
                passes.get(passes.size() - 1).add(new Piece(run, done, count));
                done += count;
                left -= count;
            }
        }
        return passes;
    }

    private void reduce(List<Piece> pieces, int slot) {
        PercentilePlan model = plans[0];
        if (model != null && plans[slot] == null) {
            plans[slot] = new PercentilePlan(model);
        }
        List<ReductionSlice> slices = new ArrayList<>();
        int taken = 0;
        int start = Integer.MAX_VALUE;
        int end = 0;
        for (Piece piece : pieces) {
            slices.add(slice(piece, plans[slot], taken));
            taken += piece.count;
            start = Math.min(start, piece.run.span.start);
            end = Math.max(end, piece.run.span.end);
        }
        int last = Math.min(end, base.times().size() - 1);
        while (!slices.isEmpty()) {
            for (int step = Math.max(0, start - 1); step <= last; step++) {
                for (ReductionSlice slice : slices) {
                    slice.add(step);
                }
            }
            slices.removeIf(ReductionSlice::finish);
        }
    }

    private ReductionSlice slice(Piece piece, @Nullable PercentilePlan plan, int taken) {
        Run run = piece.run;
        if (FloatSummary.serves(base, statistics, run.span)) {
            return new FloatSummary(base, statistics, run, piece.offset, piece.count);
        }
        List<Reducer> reducers = new ArrayList<>();
        for (int k = 0; k < statistics.size(); k++) {
            if (statistics.get(k).kind != Statistic.Kind.PERCENTILE) {
                reducers.add(statistics.get(k).start(run.span, run.results[k], piece.offset, piece.count));
            }
        }
        if (plan != null) {
            double[][] results =
                    IntStream.of(ranked).mapToObj(k -> run.results[k]).toArray(double[][]::new);
            reducers.add(plan.start(taken, results, piece.offset, piece.count));
        }
        int position = base.position(run.span.item());
        double[] buffer = new double[base.readsParts() ? piece.count : base.size(position)];
        return new ReducerSlice(
                base.reader, run.span, position, run.first + piece.offset, piece.count, buffer, reducers);
    }
}
