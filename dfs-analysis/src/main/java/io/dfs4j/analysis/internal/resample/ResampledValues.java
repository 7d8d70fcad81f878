package io.dfs4j.analysis.internal.resample;

import io.dfs4j.analysis.internal.space.Blend;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.data.ValueReader;
import io.dfs4j.dfs.internal.time.OrderedTimes;
import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.dfs.model.DataValueType;
import java.time.Duration;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A dataset's values at other times, each item by the rule of its value type. */
public final class ResampledValues implements ValueReader {
    private static final int CHUNK = 1 << 14;

    private final Dataset source;
    private final OrderedTimes from;
    private final OrderedTimes to;
    private final StepAmounts amounts;
    private final @Nullable GapFilling filling;
    private final boolean isHeights;

    private ResampledValues(
            Dataset source, OrderedTimes from, OrderedTimes to, @Nullable Duration maxGap, boolean isHeights) {
        this.source = source;
        this.from = from;
        this.to = to;
        this.isHeights = isHeights;
        amounts = new StepAmounts(source.name(), from, to);
        filling = maxGap == null ? null : new GapFilling(from, TimeRounding.toSeconds(maxGap));
    }

    public static Dataset of(Dataset source, Times times, @Nullable Duration maxGap) {
        Times old = source.times();
        OrderedTimes from = new OrderedTimes(old.size(), old.secondsOn(old));
        IntToDoubleFunction wanted = times.secondsOn(old);
        TimeRounding rounding = TimeRounding.forAxis(0, old.size(), from.at(old.size() - 1) - from.at(0));
        OrderedTimes to = new OrderedTimes(times.size(), step -> from.snap(wanted.applyAsDouble(step), rounding));
        for (int step = 1; step < (times.isEquidistant() ? Math.min(2, times.size()) : times.size()); step++) {
            if (wanted.applyAsDouble(step) == wanted.applyAsDouble(step - 1)) {
                throw new IllegalArgumentException("the new times hold " + times.describe(step) + " twice");
            }
        }
        if (times.size() == 0 || to.at(0) > from.at(old.size() - 1) || to.at(times.size() - 1) < from.at(0)) {
            throw new IllegalArgumentException("its " + old + " lie outside the new times: " + times);
        }
        Blend.noteUntypedAngles(source);
        List<Item> items = source.items().stream().map(Item::withFractions).toList();
        Dataset result =
                source.derive(source.geometry(), times, items, new ResampledValues(source, from, to, maxGap, false));
        return source.heights()
                .map(z -> result.withHeights(
                        z.derive(z.geometry(), times, z.items(), new ResampledValues(z, from, to, null, true))))
                .orElse(result);
    }

    @Override
    public void read(int item, int step, double[] into) {
        readPart(item, step, 0, into.length, into);
    }

    @Override
    public boolean readsParts() {
        return source.readsParts();
    }

    @Override
    public void readPart(int position, int step, int first, int count, double[] into) {
        Item item = source.items().get(position);
        int chunk = source.readsParts() ? CHUNK : count;
        for (int done = 0; done < count; done += chunk) {
            SourcePart part = new SourcePart(source, item, first + done, Math.min(chunk, count - done));
            System.arraycopy(values(part, step), 0, into, done, part.count());
        }
    }

    private double[] values(SourcePart part, int step) {
        DataValueType type = part.item().valueType();
        if (!isHeights && type != DataValueType.INSTANTANEOUS && type != DataValueType.ACCUMULATED) {
            return amounts.at(part, step);
        }
        double start = from.at(0);
        double end = from.at(from.size() - 1);
        double time = to.at(step);
        // A mesh needs heights at every step, and a total since the start must reach its last value.
        boolean held = isHeights
                || (type == DataValueType.ACCUMULATED
                        && (time > end
                                ? step > 0 && to.at(step - 1) < end
                                : step + 1 < to.size() && to.at(step + 1) > start));
        if (held) {
            time = Math.max(start, Math.min(end, time));
        }
        if (time < start || time > end) {
            return part.gaps();
        }
        int before = from.countBefore(time, true) - 1;
        if (filling != null) {
            return filling.at(part, before, time);
        }
        double[] values = part.read(before);
        if (time > from.at(before)) {
            double[] next = part.read(before + 1);
            double share = (time - from.at(before)) / (from.at(before + 1) - from.at(before));
            TimeBlend blend = TimeBlend.of(part.item());
            for (int i = 0; i < values.length; i++) {
                values[i] = blend.at(values[i], next[i], share);
            }
        }
        return values;
    }
}
