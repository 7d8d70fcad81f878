package io.dfs4j.dfs.data;

import io.dfs4j.dfs.data.ReductionBatch.Run;
import io.dfs4j.dfs.data.Statistic.Kind;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The minimum, maximum and mean of stored floats in one loop. It gives the same bits as {@link Extreme} and {@link
 * Mean}, which take a loop each, after one that widens the values.
 */
final class FloatSummary implements ReductionSlice {
    private final StoredReader source;
    private final int position;
    private final List<Statistic> statistics;
    private final Run run;
    private final int offset;
    private final float mark;

    private final float[] values;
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
        mark = Objects.requireNonNull(base.origin.header()).getFileInfo().getDeleteValueFloat();
        values = new float[count];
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
        return RecordEncoder.isStored(base) && base.readsParts() && span.item().dataType() == DfsSimpleType.FLOAT;
    }

    @Override
    public void add(int step) {
        if (run.span().holds(step)) {
            source.readStoredPart(position, step, run.first() + offset, values.length, values);
            take();
            steps++;
        }
    }

    private void take() {
        for (int i = 0; i < values.length; i++) {
            float value = values[i];
            if (value == mark || Float.isNaN(value)) {
                gaps[i]++;
                continue;
            }
            sums[i] += value;
            if (value < least[i]) {
                least[i] = value;
            }
            if (value > greatest[i]) {
                greatest[i] = value;
            }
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
