package io.dfs4j.dfs.data;

import io.dfs4j.dfs.data.ReductionBatch.Run;
import io.dfs4j.dfs.data.Statistic.Kind;
import io.dfs4j.dfs.internal.math.FloatChunk;
import java.util.Arrays;
import java.util.List;

/**
 * The minimum, maximum and mean of stored floats, which it does not widen first. It gives the same bits as {@link
 * Extreme} and {@link Mean}.
 */
final class FloatSummary implements ReductionSlice {
    private final StoredReader source;
    private final int position;
    private final List<Statistic> statistics;
    private final Run run;
    private final int offset;
    private final float mark;

    private final FloatChunk chunk;
    private final float[] least;
    private final float[] greatest;
    private final double[] sums;
    private final int[] gaps;

    private int steps;

    /** For so many values from an offset of a run. */
    FloatSummary(Dataset base, List<Statistic> statistics, Run run, int offset, int count) {
        source = (StoredReader) base.reader;
        position = base.position(run.span().item());
        this.statistics = statistics;
        this.run = run;
        this.offset = offset;
        mark = StoredReader.floatMark(base);
        chunk = new FloatChunk(count);
        least = new float[count];
        greatest = new float[count];
        sums = new double[count];
        gaps = new int[count];
        Arrays.fill(least, Float.POSITIVE_INFINITY);
        Arrays.fill(greatest, Float.NEGATIVE_INFINITY);
    }

    static boolean serves(Dataset base, List<Statistic> statistics, StepSpan span) {
        boolean plainMean = span.weighsAllAlike() && !span.item().isDirection();
        for (Statistic statistic : statistics) {
            if (statistic.kind != Kind.MIN
                    && statistic.kind != Kind.MAX
                    && (statistic.kind != Kind.MEAN || !plainMean)) {
                return false;
            }
        }
        return StoredReader.hasFloatParts(base, span.item()) && !Float.isNaN(StoredReader.floatMark(base));
    }

    @Override
    public void add(int step) {
        if (run.span().holds(step)) {
            source.readStoredPart(position, step, run.first() + offset, gaps.length, chunk.values);
            take();
            steps++;
        }
    }

    /** A loop that skipped the gaps would be several times as slow, so each is given a value that changes nothing. */
    private void take() {
        int found = chunk.findGaps(gaps.length, mark);
        count(gaps, chunk.found, found);
        chunk.fillFound(found, 0);
        add(sums, chunk.values);
        chunk.fillFound(found, Float.POSITIVE_INFINITY);
        lower(least, chunk.values);
        chunk.fillFound(found, Float.NEGATIVE_INFINITY);
        raise(greatest, chunk.values);
    }

    private static void count(int[] gaps, int[] indices, int count) {
        for (int i = 0; i < count; i++) {
            gaps[indices[i]]++;
        }
    }

    private static void add(double[] sums, float[] values) {
        for (int i = 0; i < values.length; i++) {
            sums[i] += values[i];
        }
    }

    private static void lower(float[] least, float[] values) {
        for (int i = 0; i < values.length; i++) {
            least[i] = Math.min(least[i], values[i]);
        }
    }

    private static void raise(float[] greatest, float[] values) {
        for (int i = 0; i < values.length; i++) {
            greatest[i] = Math.max(greatest[i], values[i]);
        }
    }

    @Override
    public boolean finish() {
        for (int k = 0; k < statistics.size(); k++) {
            Kind kind = statistics.get(k).kind;
            double[] result = run.results()[k];
            float[] extremes = kind == Kind.MIN ? least : greatest;
            for (int i = 0; i < gaps.length; i++) {
                int known = steps - gaps[i];
                result[offset + i] = known == 0 ? Double.NaN : kind == Kind.MEAN ? sums[i] / known : extremes[i];
            }
        }
        return true;
    }
}
