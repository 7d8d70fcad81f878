package io.dfs4j.analysis.internal.resample;

import io.dfs4j.dfs.internal.time.OrderedTimes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Interpolates between the nearest known values, if they are close enough. It remembers them for as many values as a
 * fixed memory holds, so that a scan does not search a long gap anew at each step.
 */
final class GapFilling {
    /** Each takes 24 bytes. */
    private static final int REMEMBERED = 1 << 21;
    /** Times that differ by less are the same. */
    private static final double SLACK = 1e-6;

    private final OrderedTimes times;
    private final double longest;
    private final Map<SourcePart, Neighbours> remembered = new HashMap<>();
    private long held;

    GapFilling(OrderedTimes times, double longest) {
        this.times = times;
        this.longest = longest + SLACK;
    }

    /** The values at a time, which is at or after a step and before the next. */
    synchronized double[] at(SourcePart part, int step, double time) {
        Neighbours known = remembered.get(part);
        if (known == null || known.reached > step) {
            boolean fits = known != null || held + part.count() <= REMEMBERED;
            held += fits && known == null ? part.count() : 0;
            known = new Neighbours(part);
            if (fits) {
                remembered.put(part, known);
            }
        }
        return known.at(step, time);
    }

    /** For each value the last known one up to a step, and the first after it. */
    private final class Neighbours {
        private final SourcePart part;
        private final int[] lastSteps;
        private final double[] lastValues;
        /** Where the next value is NaN, this is how far it has been sought. */
        private final int[] nextSteps;

        private final double[] nextValues;
        private int reached = -1;

        Neighbours(SourcePart part) {
            this.part = part;
            lastSteps = new int[part.count()];
            nextSteps = new int[part.count()];
            Arrays.fill(lastSteps, -1);
            lastValues = part.gaps();
            nextValues = part.gaps();
        }

        double[] at(int step, double time) {
            double[] values = new double[part.count()];
            lookBack(step, values);
            boolean onStep = time == times.at(step);
            lookAhead(step, onStep, values);
            TimeBlend blend = TimeBlend.of(part.item());
            // Most values share their two steps, whose times are then found once.
            int last = -1;
            int next = -1;
            double share = Double.NaN;
            for (int i = 0; i < values.length; i++) {
                if (lastSteps[i] < 0 || (onStep && lastSteps[i] == step)) {
                    values[i] = lastValues[i];
                    continue;
                }
                if (lastSteps[i] != last || nextSteps[i] != next) {
                    last = lastSteps[i];
                    next = nextSteps[i];
                    double length = times.at(next) - times.at(last);
                    share = length <= longest ? (time - times.at(last)) / length : Double.NaN;
                }
                values[i] = blend.at(lastValues[i], nextValues[i], share);
            }
            return values;
        }

        private void lookBack(int step, double[] buffer) {
            boolean lacking = true;
            for (int k = step; k > reached && lacking && times.at(step) - times.at(k) <= longest; k--) {
                part.read(k, buffer);
                lacking = false;
                for (int i = 0; i < buffer.length; i++) {
                    if (lastSteps[i] < k && !Double.isNaN(buffer[i])) {
                        lastSteps[i] = k;
                        lastValues[i] = buffer[i];
                    }
                    lacking |= lastSteps[i] < k;
                }
            }
            reached = step;
        }

        private void lookAhead(int step, boolean onStep, double[] buffer) {
            for (int i = 0; i < buffer.length; i++) {
                if (nextSteps[i] <= step) {
                    nextSteps[i] = step;
                    nextValues[i] = Double.NaN;
                }
            }
            for (int k = wanted(step, onStep); k < times.size(); k = wanted(step, onStep)) {
                part.read(k, buffer);
                for (int i = 0; i < buffer.length; i++) {
                    if (nextSteps[i] == k - 1 && Double.isNaN(nextValues[i])) {
                        nextSteps[i] = k;
                        nextValues[i] = buffer[i];
                    }
                }
            }
        }

        /** The first step that could give a value its next neighbour, or else the number of steps. */
        private int wanted(int step, boolean onStep) {
            int wanted = times.size();
            int last = -1;
            int reach = 0;
            for (int i = 0; i < lastSteps.length; i++) {
                boolean seeks = Double.isNaN(nextValues[i]) && lastSteps[i] >= 0 && !(onStep && lastSteps[i] == step);
                if (seeks && nextSteps[i] + 1 < wanted) {
                    if (lastSteps[i] != last) {
                        last = lastSteps[i];
                        reach = times.countBefore(times.at(last) + longest, true);
                    }
                    wanted = nextSteps[i] + 1 < reach ? nextSteps[i] + 1 : wanted;
                }
            }
            return wanted;
        }
    }
}
