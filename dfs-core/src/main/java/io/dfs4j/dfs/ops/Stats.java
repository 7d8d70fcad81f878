package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.StatType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** Writes the minimum, maximum and mean over time of each value. */
final class Stats {
    /** Items are taken together up to this many values, so that small ones share a pass over the file. */
    private static final int BATCH = 1 << 20;

    private final int itemNumber;
    private final DfsSimpleType type;
    private final Object min;
    private final Object max;
    private final double[] sum;
    private final int[] count;

    private Stats(IDfsDynamicItemInfo item) {
        int size = item.getElementCount();
        itemNumber = item.getItemNumber();
        type = item.getDataType();
        min = type.newArray(size);
        max = type.newArray(size);
        sum = new double[size];
        count = new int[size];
    }

    static void run(Job job, Path input, Path output, Selection selection) {
        try (IDfsFile source = job.open(input)) {
            NetworkGuard.refuse(source, input, "write statistics of");
            List<IDfsDynamicItemInfo> items = selection.itemsOf(source);
            BitSet steps = selection.stepsOf(source);
            if (steps.isEmpty()) {
                throw new DfsException(input + " has no time steps to take statistics of");
            }
            double time = source.readTime(steps.nextSetBit(0));
            Draft draft = new Draft(source);
            // Per-value statistics of a single step say nothing, and would take 216 bytes of memory for each value.
            draft.statistics = StatType.NO_STAT;
            draft.timeAxis = Clock.axisFrom(source, steps.nextSetBit(0));
            draft.items = items.stream()
                    .flatMap(item -> (FlexibleMesh.isZ(source, item)
                                    ? Stream.of("")
                                    : Stream.of("Min: ", "Max: ", "Mean: "))
                            .map(prefix -> DerivedItem.computed(item, prefix + item.getName())))
                    .toList();
            job.expect((long) steps.cardinality() * items.size());
            job.write(output, List.of(input), draft, target -> {
                Records results = new Records(target);
                int written = 0;
                for (List<IDfsDynamicItemInfo> batch : batches(items)) {
                    for (Stats stats : gather(job, source, batch, steps)) {
                        boolean z = stats.itemNumber == 1 && FlexibleMesh.isLayered(source);
                        for (IntToDoubleFunction figure : z ? stats.figures().subList(2, 3) : stats.figures()) {
                            target.writeItemTimeStepNext(time, stats.fill(results.of(++written), figure));
                        }
                    }
                }
            });
        }
    }

    private static List<List<IDfsDynamicItemInfo>> batches(List<IDfsDynamicItemInfo> items) {
        List<List<IDfsDynamicItemInfo>> batches = new ArrayList<>();
        long size = 0;
        for (IDfsDynamicItemInfo item : items) {
            size += item.getElementCount();
            if (batches.isEmpty() || size > BATCH) {
                batches.add(new ArrayList<>());
                size = item.getElementCount();
            }
            batches.get(batches.size() - 1).add(item);
        }
        return batches;
    }

    private static List<Stats> gather(Job job, IDfsFile source, List<IDfsDynamicItemInfo> items, BitSet steps) {
        Records records = new Records(source);
        // A read comes first, so that a header that claims more than the file holds fails before memory is taken.
        source.readTimeSeries(items.get(0).getItemNumber(), new int[0], steps.length() - 1, 1);
        List<Stats> all = items.stream().map(Stats::new).toList();
        steps.stream().forEach(step -> {
            all.forEach(stats -> stats.add(records.read(stats.itemNumber, step)));
            job.advance(all.size());
        });
        return all;
    }

    private void add(Values values) {
        for (int i = 0; i < count.length; i++) {
            double value = values.get(i);
            if (value != values.delete() && !Double.isNaN(value)) {
                boolean first = count[i]++ == 0;
                sum[i] += value;
                if (first || value < type.getDouble(min, i)) {
                    type.setDouble(min, i, value);
                }
                if (first || value > type.getDouble(max, i)) {
                    type.setDouble(max, i, value);
                }
            }
        }
    }

    private List<IntToDoubleFunction> figures() {
        return List.of(i -> type.getDouble(min, i), i -> type.getDouble(max, i), i -> sum[i] / count[i]);
    }

    private Object fill(Values result, IntToDoubleFunction figure) {
        for (int i = 0; i < count.length; i++) {
            if (count[i] == 0) {
                result.setMissing(i);
            } else {
                result.setResult(i, figure.applyAsDouble(i));
            }
        }
        return result.array();
    }
}
