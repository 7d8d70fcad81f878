package io.dfs4j.dfs.data;

import io.dfs4j.dfs.data.ReductionBatch.Run;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DataValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Statistics over periods. They are computed at the first read, for a batch of items, and only that batch is held. */
final class TimeReduction implements ValueReader {
    /** Items are taken together up to this many values, so that small ones share a pass. */
    private static final int BATCH = 1 << 20;
    /** The doubles that percentiles may take, and those that results may: each a fifth of the heap, or 128 MB. */
    private static final int ROOM = (int) Math.min(1 << 24, Runtime.getRuntime().maxMemory() / 5 / Double.BYTES);

    /** The figures of consecutive items and statistics at a step. */
    private record Held(int step, int firstSource, int firstStatistic, List<Run> runs) {
        boolean copy(int wantedStep, int source, int statistic, int first, int count, double[] into) {
            if (wantedStep != step || source < firstSource || source >= firstSource + runs.size()) {
                return false;
            }
            Run run = runs.get(source - firstSource);
            int k = statistic - firstStatistic;
            if (k < 0
                    || k >= run.results().length
                    || first < run.first()
                    || first + count > run.first() + run.count()) {
                return false;
            }
            System.arraycopy(run.results()[k], first - run.first(), into, 0, count);
            return true;
        }
    }

    private static final Held NOTHING = new Held(-1, 0, 0, List.of());

    private final Dataset base;
    private final List<Item> sources;
    private final List<Statistic> statistics;
    private final IntToDoubleFunction edges;
    private final StepWeights weights;
    private Held held = NOTHING;

    private TimeReduction(Dataset base, List<Item> sources, List<Statistic> statistics, IntToDoubleFunction edges) {
        if (statistics.isEmpty()) {
            throw new IllegalArgumentException("expected at least one statistic");
        }
        if (base.times().size() == 0) {
            throw new IllegalArgumentException(base.name() + " has no time steps to take statistics of");
        }
        this.base = base;
        this.sources = sources;
        this.statistics = statistics;
        this.edges = edges;
        weights = new StepWeights(base);
    }

    static Dataset of(Dataset base, List<Statistic> statistics) {
        TimeReduction reader =
                new TimeReduction(base, NodeHeights.without(base.items()), statistics, TimeReduction::allTime);
        return reader.toDataset(base.times().select(new int[1]), reader.describe());
    }

    static Dataset of(Dataset base, Times edges, List<Statistic> statistics) {
        if (edges.size() < 2) {
            throw new IllegalArgumentException("expected the start and the end of at least one period");
        }
        TimeReduction reader =
                new TimeReduction(base, NodeHeights.without(base.items()), statistics, edges.secondsOn(base.times()));
        if (!reader.weights.isTime() || !reader.weights.isOrdered()) {
            throw new IllegalArgumentException("periods need steps that are times and do not go back");
        }
        List<Item> items = reader.describe();
        for (int i = 0; i < items.size(); i++) {
            boolean mean = statistics.get(i % statistics.size()).kind == Statistic.Kind.MEAN;
            items.set(
                    i,
                    items.get(i).withValueType(mean ? DataValueType.MEAN_STEP_FORWARD : DataValueType.INSTANTANEOUS));
        }
        return reader.toDataset(
                edges.select(IntStream.range(0, edges.size() - 1).toArray()), items);
    }

    private static double allTime(int edge) {
        return edge == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }

    private List<Item> describe() {
        List<Item> items = new ArrayList<>();
        sources.forEach(item -> statistics.forEach(statistic -> items.add(statistic.describe(item, weights))));
        return items;
    }

    private Dataset toDataset(Times times, List<Item> items) {
        if (!List.of(Statistic.MIN, Statistic.MAX).containsAll(statistics)) {
            sources.forEach(item -> Notes.ifUntypedAngle(base.name(), item.name(), item.quantity()));
        }
        if (base.geometry() instanceof NetworkGeometry network) {
            NetworkSelection.noteBeforeStatistics(base, network);
        }
        Dataset heights = base.heights()
                .map(z -> z.like(z.geometry(), times, z.items(), meanHeights(z), null))
                .orElse(null);
        return base.like(base.geometry(), times, items, this, heights);
    }

    /** A mesh needs heights also for a period with no step, which gets those of the step before. */
    private ValueReader meanHeights(Dataset z) {
        TimeReduction means = new TimeReduction(z, z.items(), List.of(Statistic.MEAN), edges);
        return (item, step, into) -> {
            StepSpan span = new StepSpan(
                    weights, z.items().get(item), edges.applyAsDouble(step), edges.applyAsDouble(step + 1));
            if (span.start < span.end) {
                means.read(item, step, into);
            } else {
                z.reader.read(item, Math.max(0, span.start - 1), into);
            }
        };
    }

    @Override
    public void read(int item, int step, double[] into) {
        readPart(item, step, 0, into.length, into);
    }

    @Override
    public boolean readsParts() {
        return base.readsParts();
    }

    @Override
    public synchronized void readPart(int item, int step, int first, int count, double[] into) {
        int source = item / statistics.size();
        int statistic = item % statistics.size();
        if (!held.copy(step, source, statistic, first, count, into)) {
            held = NOTHING;
            held = compute(step, source, statistic, first, count);
            held.copy(step, source, statistic, first, count, into);
        }
    }

    /** A part of an item is computed alone, and a whole one with those after it. */
    private Held compute(int step, int start, int statistic, int first, int count) {
        int end = start + 1;
        long total = count;
        while (count == size(start) && end < sources.size() && total + size(end) <= BATCH) {
            total += size(end++);
        }
        // A read comes first, so that a header that claims more than the file holds fails before memory is taken.
        if (RecordEncoder.isStored(base)) {
            base.reader.readSeries(
                    base.position(sources.get(start)), new int[0], base.times().size() - 1, 1);
        }
        int together = (int) Math.max(1, ROOM / Math.max(1, total));
        int firstStatistic = statistic / together * together;
        List<Statistic> taken =
                statistics.subList(firstStatistic, Math.min(statistics.size(), firstStatistic + together));
        List<Run> runs = new ArrayList<>();
        for (int source = start; source < end; source++) {
            Item item = sources.get(source);
            taken.forEach(each -> weights.noteIfUneven(item, each));
            int length = source == start ? count : size(source);
            StepSpan span = new StepSpan(weights, item, edges.applyAsDouble(step), edges.applyAsDouble(step + 1));
            runs.add(new Run(span, first, length, new double[taken.size()][length]));
        }
        ReductionBatch.compute(base, taken, runs, ROOM);
        return new Held(step, start, firstStatistic, runs);
    }

    private int size(int source) {
        return base.geometry().size(sources.get(source));
    }
}
