package io.dfs4j.analysis.internal.space;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.PointGeometry;
import io.dfs4j.dfs.data.ValueReader;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Series that are computed in groups, a row for each source item and step. Recent rows are kept, so that a writer may ask
 * for its columns in any order.
 */
public final class SeriesRows implements ValueReader {
    private static final int HELD_VALUES = 1 << 21;
    /** What a row costs beside its values, in doubles. */
    private static final int ROW_OVERHEAD = 8;

    /** Gives the values of one group's series at a step. */
    public interface Rows {
        double[] compute(int group, int step);
    }

    private record Row(int step, double[] values) {}

    private final Rows rows;
    private final int[] groupOf;
    private final int[] columnOf;
    private final int heldSteps;
    private final AtomicReferenceArray<@Nullable Row> held;

    private SeriesRows(List<List<Item>> groups, int steps, Rows rows) {
        this.rows = rows;
        groupOf = IntStream.range(0, groups.size())
                .flatMap(group -> groups.get(group).stream().mapToInt(item -> group))
                .toArray();
        columnOf = groups.stream()
                .flatMapToInt(group -> IntStream.range(0, group.size()))
                .toArray();
        heldSteps = Math.max(1, Math.min(steps, HELD_VALUES / (1 + groupOf.length + ROW_OVERHEAD * groups.size())));
        held = new AtomicReferenceArray<>(heldSteps * groups.size());
    }

    /** The items of all groups, one group after the other, at the source's times. */
    public static Dataset of(Dataset source, List<List<Item>> groups, Rows rows) {
        return source.derive(
                PointGeometry.SERIES,
                source.times(),
                groups.stream().flatMap(List::stream).toList(),
                new SeriesRows(groups, source.times().size(), rows));
    }

    @Override
    public void read(int item, int step, double[] into) {
        int slot = groupOf[item] * heldSteps + step % heldSteps;
        Row row = held.get(slot);
        if (row == null || row.step() != step) {
            row = new Row(step, rows.compute(groupOf[item], step));
            held.set(slot, row);
        }
        into[0] = row.values()[columnOf[item]];
    }
}
