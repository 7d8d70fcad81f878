package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.internal.mesh.FmBlock;
import io.dfs4j.dfs.internal.rewrite.FileClock;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which items and steps an operation takes. It is immutable: each method returns a new selection.
 *
 * <pre>{@code
 * Selection spring = Selection.all().items(1, 3).from(LocalDateTime.of(2024, 3, 1, 0, 0));
 * }</pre>
 *
 * <p>Both ends of the time range belong to it. A range that holds no step is an error when it is used.
 */
public final class Selection {
    private static final Selection ALL = new Selection(List.of(), null, null);

    /** A date, or else a relative time. */
    private record Bound(@Nullable LocalDateTime date, double time) {}

    private final List<Integer> items;
    private final @Nullable Bound from;
    private final @Nullable Bound to;

    private Selection(List<Integer> items, @Nullable Bound from, @Nullable Bound to) {
        this.items = items;
        this.from = from;
        this.to = to;
    }

    /** {@return every item at every step} */
    public static Selection all() {
        return ALL;
    }

    /** {@return these items, by their numbers from 1 and in this order; all items if none is given} */
    public Selection items(int... itemNumbers) {
        return new Selection(Arrays.stream(itemNumbers).distinct().boxed().toList(), from, to);
    }

    /** {@return the steps at or after a date, for a file with a calendar axis} */
    public Selection from(LocalDateTime date) {
        return new Selection(items, new Bound(Objects.requireNonNull(date, "date"), 0), to);
    }

    /** {@return the steps at or after a relative time, in the unit of the temporal axis} */
    public Selection from(double relativeTime) {
        return new Selection(items, new Bound(null, relativeTime), to);
    }

    /** {@return the steps at or before a date, for a file with a calendar axis} */
    public Selection to(LocalDateTime date) {
        return new Selection(items, from, new Bound(Objects.requireNonNull(date, "date"), 0));
    }

    /** {@return the steps at or before a relative time, in the unit of the temporal axis} */
    public Selection to(double relativeTime) {
        return new Selection(items, from, new Bound(null, relativeTime));
    }

    /** The selected items, after the Z coordinates that a layered dfsu cannot do without. */
    List<IDfsDynamicItemInfo> itemsOf(IDfsFile file) {
        List<IDfsDynamicItemInfo> all = file.getItemInfo();
        if (items.isEmpty()) {
            return all;
        }
        for (int number : items) {
            if (number < 1 || number > all.size()) {
                throw new DfsException(Job.name(file) + " has the items 1 to " + all.size() + ", but item " + number
                        + " was selected");
            }
        }
        boolean heights = FileKind.of(file) == FileKind.FLEXIBLE_MESH && FmBlock.hasHeights(file);
        return Stream.concat(heights ? Stream.of(1) : Stream.empty(), items.stream())
                .distinct()
                .map(number -> all.get(number - 1))
                .toList();
    }

    BitSet stepsOf(IDfsFile file) {
        int count = Job.stepCount(file);
        BitSet steps = new BitSet();
        if (from == null && to == null) {
            steps.set(0, count);
            return steps;
        }
        FileClock clock = FileClock.of(file);
        clock.within(count, file::readTime, time(from, -1, clock::timeOf), time(to, 1, clock::timeOf))
                .forEach(steps::set);
        if (steps.isEmpty()) {
            throw new DfsException(clock.noStep(count, file::readTime));
        }
        return steps;
    }

    Dataset of(Dataset source) {
        Dataset chosen = items.isEmpty()
                ? source
                : source.geometry() instanceof NetworkGeometry network
                        ? network.selectStored(source, items)
                        : source.select(items.stream().map(source::item).toList());
        Times times = source.times();
        return from == null && to == null
                ? chosen
                : chosen.between(time(from, -1, times::valueOf), time(to, 1, times::valueOf));
    }

    private static double time(@Nullable Bound bound, int side, ToDoubleFunction<LocalDateTime> clock) {
        return bound == null
                ? side * Double.POSITIVE_INFINITY
                : bound.date() == null ? bound.time() : clock.applyAsDouble(bound.date());
    }
}
