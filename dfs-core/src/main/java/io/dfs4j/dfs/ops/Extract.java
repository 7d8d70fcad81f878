package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Writes the series at some locations as a dfs0. */
final class Extract {
    /** How many values are held at a time, unless one step has more. */
    private static final int BATCH = 1 << 20;

    private final IDfsFile source;
    private final List<IDfsDynamicItemInfo> items;
    private final int[] indices;

    private Extract(IDfsFile source, Selection selection, List<Location> locations) {
        this.source = source;
        items = selection.itemsOf(source).stream()
                .filter(item -> !FlexibleMesh.isZ(source, item))
                .toList();
        indices = locations.stream().mapToInt(Location::valueIndex).toArray();
        if (items.isEmpty()) {
            throw new DfsException(Job.name(source) + ": Z coordinates lie on nodes; select another item to extract");
        }
    }

    static void run(Job job, Path input, Path output, Selection selection, List<Location> locations) {
        try (IDfsFile source = job.open(input)) {
            Extract extract = new Extract(source, selection, locations);
            BitSet steps = selection.stepsOf(source);
            Draft draft = new Draft(source);
            draft.spatial = false;
            draft.timeAxis = Clock.axisFrom(source, steps.nextSetBit(0));
            draft.items = extract.items.stream()
                    .flatMap(item -> locations.stream().map(location -> extract.series(item, location)))
                    .toList();
            job.expect(steps.cardinality());
            // Short batches of a short file too, so that progress can be seen.
            int batch = Math.max(1, Math.min(BATCH / draft.items.size(), steps.cardinality() / 100));
            job.write(output, List.of(input), draft, target -> {
                int first = steps.nextSetBit(0);
                while (first >= 0) {
                    int count = Math.min(batch, steps.nextClearBit(first) - first);
                    extract.write(first, count, target);
                    job.advance(count);
                    first = steps.nextSetBit(first + count);
                }
            });
        }
    }

    private DerivedItem series(IDfsDynamicItemInfo item, Location location) {
        if (location.valueIndex() < 0 || location.valueIndex() >= item.getElementCount()) {
            throw new DfsException(Job.name(source) + ": item " + item.getItemNumber() + " has the value indices 0 to "
                    + (item.getElementCount() - 1) + ", but " + location.name() + " is at " + location.valueIndex());
        }
        return DerivedItem.series(item, item.getName() + " at " + location.name());
    }

    private void write(int first, int count, IDfsFile target) {
        List<double[]> series = new ArrayList<>();
        for (IDfsDynamicItemInfo item : items) {
            series.addAll(List.of(source.readTimeSeries(item.getItemNumber(), indices, first, count)));
        }
        Records records = new Records(target);
        for (int step = 0; step < count; step++) {
            double time = source.readTime(first + step);
            for (int i = 0; i < series.size(); i++) {
                Values value = records.of(i + 1);
                value.type().setDouble(value.array(), 0, series.get(i)[step]);
                target.writeItemTimeStepNext(time, value.array());
            }
        }
    }
}
