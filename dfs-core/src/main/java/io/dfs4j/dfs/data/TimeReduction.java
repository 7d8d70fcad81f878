package io.dfs4j.dfs.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Statistics over time. They are computed at the first read, for a batch of items, and only that batch is held. */
final class TimeReduction implements ValueReader {
    /** Items are taken together up to this many values, so that small ones share a pass; a larger one goes in pieces. */
    private static final int BATCH = 1 << 20;

    private final Dataset base;
    private final List<Item> sources;
    private final List<Statistic> statistics;
    private final StepWeights weights;

    private int batchStart;
    /** By item of the batch, statistic and index. */
    private double[][][] batch = {};

    private TimeReduction(Dataset base, List<Item> sources, List<Statistic> statistics) {
        this.base = base;
        this.sources = sources;
        this.statistics = statistics;
        weights = new StepWeights(base);
    }

    static Dataset of(Dataset base, List<Statistic> statistics) {
        if (statistics.isEmpty()) {
            throw new IllegalArgumentException("expected at least one statistic");
        }
        if (base.times().size() == 0) {
            throw new IllegalArgumentException(base.name() + " has no time steps to take statistics of");
        }
        if (base.geometry() instanceof NetworkGeometry network) {
            NetworkSelection.noteBeforeStatistics(base, network);
        }
        List<Item> sources = NodeHeights.without(base.items());
        List<Item> items = sources.stream()
                .flatMap(item -> statistics.stream().map(statistic -> statistic.describe(item)))
                .toList();
        Times first = base.times().select(new int[1]);
        Dataset heights = base.heights()
                .map(z -> z.like(
                        z.geometry(), first, z.items(), new TimeReduction(z, z.items(), List.of(Statistic.MEAN)), null))
                .orElse(null);
        return base.like(base.geometry(), first, items, new TimeReduction(base, sources, statistics), heights);
    }

    @Override
    public void read(int item, int step, double[] into) {
        readPart(item, step, 0, into.length, into);
    }

    @Override
    public boolean readsParts() {
        return true;
    }

    @Override
    public synchronized void readPart(int item, int step, int first, int count, double[] into) {
        int source = item / statistics.size();
        if (source < batchStart || source >= batchStart + batch.length) {
            batch = new double[0][][];
            batch = compute(source);
            batchStart = source;
        }
        System.arraycopy(batch[source - batchStart][item % statistics.size()], first, into, 0, count);
    }

    private double[][][] compute(int start) {
        int end = start + 1;
        long total = size(start);
        while (end < sources.size() && total + size(end) <= BATCH) {
            total += size(end++);
        }
        // A read comes first, so that a header that claims more than the file holds fails before memory is taken.
        if (RecordEncoder.isStored(base)) {
            base.reader.readSeries(
                    base.position(sources.get(start)), new int[0], base.times().size() - 1, 1);
        }
        double[][][] results = new double[end - start][][];
        Arrays.setAll(results, i -> new double[statistics.size()][size(start + i)]);
        int piece = total > BATCH && base.readsParts() ? BATCH : Integer.MAX_VALUE;
        for (long first = 0; first < total; first += piece) {
            pass(start, results, (int) first, piece);
        }
        return results;
    }

    /** Goes through all steps, for at most so many values of each item. */
    private void pass(int start, double[][][] results, int first, int most) {
        Reducer[][] reducers = new Reducer[results.length][statistics.size()];
        double[][] buffers = new double[results.length][];
        int[] positions = new int[results.length];
        for (int i = 0; i < results.length; i++) {
            Item item = sources.get(start + i);
            positions[i] = base.position(item);
            buffers[i] = new double[Math.min(most, size(start + i) - first)];
            for (int k = 0; k < statistics.size(); k++) {
                reducers[i][k] = statistics.get(k).method.start(weights, item, results[i][k], first, buffers[i].length);
            }
        }
        for (int step = 0; step < base.times().size(); step++) {
            for (int i = 0; i < results.length; i++) {
                base.part(positions[i], step, first, buffers[i].length, buffers[i]);
                for (Reducer reducer : reducers[i]) {
                    reducer.add(step, buffers[i]);
                }
            }
        }
        Stream.of(reducers).flatMap(Stream::of).forEach(Reducer::finish);
    }

    private int size(int source) {
        return base.geometry().size(sources.get(source));
    }
}
