package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.math.RankSearch;
import io.dfs4j.dfs.internal.math.Ranks;
import java.util.stream.DoubleStream;

/**
 * Takes exact percentiles within a fixed memory. Where that holds all steps of enough values, they are gathered a strip
 * at a time, and each is read once. Else a {@link RankSearch} reads all a few times. For one thread.
 */
final class PercentilePlan {
    /** Narrower strips cost more in calls than in bytes. */
    private static final int NARROWEST = 512;
    /** The doubles of a strip that is still quick to go through, if its source reads parts. */
    private static final int HANDY = 1 << 19;
    /** About how often a search reads a value. */
    private static final int PASSES = 4;

    private static final int FEWEST_BINS = 16;
    private static final int MOST_BINS = 1 << 16;
    /** So many neighbours are taken out of a strip together, since they share the processor's cache lines. */
    private static final int BLOCK = 16;

    /** How many values can be taken in one go. */
    final int width;

    private final double[] percents;
    private final int steps;
    /** 0 if the values are gathered. */
    private final int bins;

    private final double[] strip;
    private final double[] columns;
    private final int block;

    /**
     * @param total the values at a step
     * @param leastRead the fewest values that the source reads at a time
     * @param room the doubles that may be held
     */
    PercentilePlan(double[] percents, int steps, long total, int leastRead, int room) {
        this.percents = percents;
        this.steps = Math.max(1, steps);
        int fitting = room / this.steps;
        if (fitting >= Math.min(total + 1, NARROWEST) && (long) fitting * PASSES >= leastRead) {
            block = (int) Math.max(1, Math.min(BLOCK, Math.min(total, fitting - total <= 0 ? BLOCK : fitting - total)));
            int handy = leastRead > 1 ? fitting : Math.max(4 * NARROWEST, HANDY / this.steps);
            width = (int) Math.max(1, Math.min(total, Math.min(handy, fitting - block)));
            bins = 0;
        } else {
            int each = room / percents.length;
            block = 0;
            width = (int) Math.max(1, Math.min(total, each / (FEWEST_BINS + RankSearch.OVERHEAD)));
            bins = Integer.highestOneBit(
                    Math.max(FEWEST_BINS, Math.min(MOST_BINS, each / width - RankSearch.OVERHEAD)));
        }
        strip = new double[bins > 0 ? 0 : width * this.steps];
        columns = new double[block * this.steps];
    }

    /** The same plan with memory of its own, for another thread. */
    PercentilePlan(PercentilePlan model) {
        percents = model.percents;
        steps = model.steps;
        width = model.width;
        bins = model.bins;
        block = model.block;
        strip = new double[model.strip.length];
        columns = new double[model.columns.length];
    }

    /** The memory that it takes. */
    long doubles() {
        return bins > 0 ? (long) percents.length * width * (bins + RankSearch.OVERHEAD) : strip.length + columns.length;
    }

    /** Makes the reducer for the values that lie at an offset of the width, with a result for each percentile. */
    Reducer start(int offset, double[][] results, int first, int count) {
        return bins > 0 ? new Searched(results, first, count) : new Gathered(offset * steps, results, first, count);
    }

    private final class Gathered implements Reducer {
        private final int base;
        private final double[][] results;
        private final int first;
        private final int count;
        private int rows;

        Gathered(int base, double[][] results, int first, int count) {
            this.base = base;
            this.results = results;
            this.first = first;
            this.count = count;
        }

        @Override
        public void add(int step, double[] values) {
            System.arraycopy(values, 0, strip, base + rows++ * count, count);
        }

        @Override
        public void finish() {
            int[] ends = new int[block];
            for (int start = 0; start < count; start += block) {
                int length = Math.min(block, count - start);
                transpose(start, length, ends);
                for (int i = 0; i < length; i++) {
                    int known = ends[i] - i * steps;
                    for (int k = 0; k < percents.length; k++) {
                        results[k][first + start + i] = known == 0
                                ? Double.NaN
                                : Ranks.valueAt(columns, i * steps, ends[i], Ranks.position(percents[k], known));
                    }
                }
            }
        }

        private void transpose(int start, int length, int[] ends) {
            for (int i = 0; i < length; i++) {
                ends[i] = i * steps;
            }
            for (int row = 0; row < rows; row++) {
                int at = base + row * count + start;
                for (int i = 0; i < length; i++) {
                    double value = strip[at + i];
                    if (!Double.isNaN(value)) {
                        columns[ends[i]++] = value;
                    }
                }
            }
        }
    }

    private final class Searched implements Reducer {
        private final RankSearch[] searches;
        private final double[][] results;
        private final int first;
        private boolean sought;

        Searched(double[][] results, int first, int count) {
            this.results = results;
            this.first = first;
            searches = DoubleStream.of(percents)
                    .mapToObj(percent -> new RankSearch(percent, count, bins))
                    .toArray(RankSearch[]::new);
        }

        @Override
        public void add(int step, double[] values) {
            for (RankSearch search : searches) {
                search.add(values);
            }
        }

        @Override
        public void finish() {
            sought = false;
            for (int k = 0; k < searches.length; k++) {
                sought |= searches[k].endPass(results[k], first);
            }
        }

        @Override
        public boolean needsAnotherPass() {
            return sought;
        }
    }
}
