package io.dfs4j.analysis.internal.resample;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.math.DirectionSums;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.internal.time.OrderedTimes;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Shares the totals and means of steps out among other steps, by how much they overlap. The first backward step of the
 * source and its last forward one have no known length: such a total counts at its time, and such a mean only where no
 * other does.
 */
final class StepAmounts {
    private static final Pattern PER_TIME = Pattern.compile("/(s|sec|min|h|hr|hour|d|day|yr|year)(/|$)");

    private final String name;
    private final OrderedTimes from;
    private final OrderedTimes to;
    private final AtomicBoolean noted = new AtomicBoolean();

    StepAmounts(String name, OrderedTimes from, OrderedTimes to) {
        this.name = name;
        this.from = from;
        this.to = to;
    }

    static boolean isBackward(Item item) {
        return item.valueType() == DataValueType.STEP_ACCUMULATED
                || item.valueType() == DataValueType.MEAN_STEP_BACKWARD;
    }

    double[] at(SourcePart part, int step) {
        boolean backward = isBackward(part.item());
        boolean total = part.item().valueType() == DataValueType.STEP_ACCUMULATED
                && !part.item().isDirection();
        double own = to.at(step);
        double other = otherEnd(step, backward);
        double start = Math.min(own, other);
        double end = Math.max(own, other);
        int first = from.firstReaching(start, backward);
        int past = from.endReaching(end, backward);
        if (first >= past) {
            return part.gaps();
        }
        double covered = Math.min(end, from.at(from.size() - 1)) - Math.max(start, from.at(0));
        double divisor = covered > 0 && covered < end - start && !total && hasVolume(part.item())
                ? diluted(part.item(), end - start)
                : covered;
        double[] sums = new double[part.count()];
        double[] values = new double[part.count()];
        DirectionSums directions =
                part.item().isDirection() ? new DirectionSums(part.item().fullTurn(), part.count()) : null;
        for (int k = first; k < past; k++) {
            double low = from.at(backward ? Math.max(0, k - 1) : k);
            double high = from.at(backward ? k : Math.min(from.size() - 1, k + 1));
            double overlap = Math.min(high, end) - Math.max(low, start);
            if (high > low) {
                part.read(k, values);
                add(values, overlap / (total ? high - low : divisor), sums, directions);
            } else if (total || covered <= 0) {
                part.read(k, values);
                if (covered <= 0 && (!total || past - first == 1)) {
                    return values;
                }
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += Double.isNaN(values[i]) ? 0 : values[i];
                }
            }
        }
        for (int i = 0; directions != null && i < sums.length; i++) {
            sums[i] = Double.isNaN(sums[i]) ? Double.NaN : directions.mean(i);
        }
        return sums;
    }

    private static void add(double[] values, double weight, double[] sums, @Nullable DirectionSums directions) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * values[i];
        }
        for (int i = 0; directions != null && i < sums.length; i++) {
            directions.add(i, values[i], weight);
        }
    }

    /** A new step at an end of the axis is as long as its neighbour. */
    private double otherEnd(int step, boolean backward) {
        double own = to.at(step);
        int other = backward ? step - 1 : step + 1;
        if (to.size() == 1) {
            return backward ? Math.nextDown(own) : Math.nextUp(own);
        }
        return other >= 0 && other < to.size() ? to.at(other) : 2 * own - to.at(2 * step - other);
    }

    /** A rate times its step is a volume. A level or a temperature has none, and is the mean of the time that is known. */
    private static boolean hasVolume(Item item) {
        return !item.isDirection()
                && (item.unit().equals(EumUnit.UNIT_UNDEFINED)
                        || PER_TIME.matcher(item.unit().getBaseUnit().getAbbreviation())
                                .find()
                        || PER_TIME.matcher(item.unit().getAbbreviation()).find());
    }

    private double diluted(Item item, double length) {
        if (noted.compareAndSet(false, true)) {
            Notes.say(
                    name,
                    "a new step reaches past its times, and '" + item.name()
                            + "' counts as 0 there, which keeps its volume");
        }
        return length;
    }
}
