package io.dfs4j.dfs.data;

import java.util.Arrays;

/** Reads some values of each step, with one read for each group that lies close together. */
final class SubsetReader implements ValueReader {
    private static final int CHUNK = 1 << 16;
    /** So many values are cheaper to read through than to skip. */
    private static final int GAP = 1 << 10;

    private final Dataset base;
    private final int[] indices;
    private final Spare spare = new Spare();

    /** An index of {@link Geometry#OUTSIDE} gives a gap. */
    SubsetReader(Dataset base, int[] indices) {
        this.base = base;
        this.indices = indices;
    }

    static Dataset apply(Dataset base, Subset subset) {
        for (Item item : base.items()) {
            if (base.geometry().size(item) != base.geometry().size()) {
                throw base.geometry().cannot("does not have one value of '" + item.name() + "' for each element");
            }
        }
        boolean layered = NodeHeights.belongTo(subset.geometry());
        boolean gaps = Arrays.stream(subset.indices()).anyMatch(index -> index == Geometry.OUTSIDE);
        return base.like(
                subset.geometry(),
                base.times(),
                base.items().stream()
                        .map(item -> (gaps ? item.withGaps() : item).onPart(0))
                        .toList(),
                new SubsetReader(base, subset.indices()),
                base.heights()
                        .filter(heights -> layered)
                        .map(heights ->
                                apply(heights, new Subset(PlainGeometry.of(subset.nodes().length), subset.nodes())))
                        .orElse(null));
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
    public boolean readsInParallel() {
        return base.readsInParallel();
    }

    @Override
    public void readPart(int item, int step, int first, int count, double[] into) {
        if (!base.readsParts()) {
            double[] all = spare.take(base.size(item));
            base.reader.read(item, step, all);
            pick(all, 0, first, first + count, into, first);
            spare.keep(all);
            return;
        }
        double[] chunk = spare.take(Math.min(CHUNK, base.size(item)));
        int end = first + count;
        int start = first;
        while (start < end) {
            int low = Geometry.OUTSIDE;
            int high = low;
            int stop = start;
            for (; stop < end; stop++) {
                int index = indices[stop];
                if (index != Geometry.OUTSIDE) {
                    if (low != Geometry.OUTSIDE && (index < low || index - high > GAP || index - low >= chunk.length)) {
                        break;
                    }
                    low = low == Geometry.OUTSIDE ? index : low;
                    high = Math.max(high, index);
                }
            }
            if (low != Geometry.OUTSIDE) {
                base.reader.readPart(item, step, low, high - low + 1, chunk);
            }
            pick(chunk, low, start, stop, into, first);
            start = stop;
        }
        spare.keep(chunk);
    }

    private void pick(double[] from, int low, int start, int stop, double[] into, int first) {
        for (int i = start; i < stop; i++) {
            into[i - first] = indices[i] == Geometry.OUTSIDE ? Double.NaN : from[indices[i] - low];
        }
    }

    @Override
    public double[][] readSeries(int item, int[] wanted, int firstStep, int stepCount) {
        int[] held = Arrays.stream(wanted)
                .map(i -> indices[i])
                .filter(index -> index != Geometry.OUTSIDE)
                .toArray();
        double[][] found = base.series(item, held, firstStep, stepCount);
        double[][] series = new double[wanted.length][];
        int next = 0;
        for (int i = 0; i < series.length; i++) {
            if (indices[wanted[i]] == Geometry.OUTSIDE) {
                series[i] = new double[stepCount];
                Arrays.fill(series[i], Double.NaN);
            } else {
                series[i] = found[next++];
            }
        }
        return series;
    }
}
