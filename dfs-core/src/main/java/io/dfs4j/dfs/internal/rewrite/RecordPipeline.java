package io.dfs4j.dfs.internal.rewrite;

import io.dfs4j.dfs.internal.work.OrderedTasks;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.lang.reflect.Array;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Fills a new file with records. The calling thread writes them in order, while others make the next ones. */
public final class RecordPipeline {
    /** Steps are taken together up to this many bytes, so that handing them over costs nothing in comparison. */
    private static final int TASK = 1 << 20;

    /** Where the records come from. Items and steps count from 0. */
    public interface Source {
        /** Fills an array of the item's type and size. */
        void fill(int item, int step, Object record);

        /** Told on the calling thread that a step is in the file. */
        default void written(int step) {}
    }

    private final IDfsFile target;
    private final List<IDfsDynamicItemInfo> items;
    private final long records;
    private final int perTask;
    private final int slots;
    private final @Nullable Object[] held;
    /** Where a task is a single record, those of the same type and size share their room within a slot. */
    private final Map<Long, Object> arrays = new HashMap<>();

    private RecordPipeline(IDfsFile target, int steps, boolean parallel) {
        this.target = target;
        items = target.getItemInfo();
        records = (long) steps * items.size();
        long stepBytes = 0;
        Map<Long, Long> shapes = new HashMap<>();
        for (IDfsDynamicItemInfo item : items) {
            long bytes = (long) item.getElementCount() * item.getDataType().getByteSize();
            stepBytes += bytes;
            shapes.put(key(0, item), bytes);
        }
        boolean shared = parallel && stepBytes > (long) OrderedTasks.SHORTEST_RECORD * items.size();
        perTask = shared && stepBytes <= TASK ? (int) (TASK / stepBytes) * items.size() : 1;
        long slotBytes = perTask > 1
                ? TASK
                : shapes.values().stream().mapToLong(Long::longValue).sum();
        slots = shared ? OrderedTasks.slots(OrderedTasks.ROOM / slotBytes) : 1;
        held = new Object[slots * perTask];
    }

    /**
     * Appends so many steps.
     *
     * @param times gives the time of a step, on the calling thread
     * @param parallel whether the source can fill records on several threads and in any order
     */
    public static void write(IDfsFile target, int steps, IntToDoubleFunction times, Source source, boolean parallel) {
        new RecordPipeline(target, steps, parallel).run(times, source);
    }

    private void run(IntToDoubleFunction times, Source source) {
        int count = items.size();
        double[] time = new double[1];
        OrderedTasks.run(
                (records + perTask - 1) / perTask,
                slots,
                (task, slot) -> {
                    for (long record = task * perTask; record < end(task); record++) {
                        int item = (int) (record % count);
                        source.fill(item, (int) (record / count), array(slot, record, items.get(item)));
                    }
                },
                (task, slot) -> {
                    for (long record = task * perTask; record < end(task); record++) {
                        int item = (int) (record % count);
                        int step = (int) (record / count);
                        time[0] = item == 0 ? times.applyAsDouble(step) : time[0];
                        target.writeItemTimeStepNext(time[0], array(slot, record, items.get(item)));
                        if (item == count - 1) {
                            source.written(step);
                        }
                    }
                });
    }

    private long end(long task) {
        return Math.min(records, (task + 1) * perTask);
    }

    private Object array(int slot, long record, IDfsDynamicItemInfo item) {
        int place = slot * perTask + (int) (record % perTask);
        Object array = held[place];
        if (array == null || !item.getDataType().isArray(array) || Array.getLength(array) != item.getElementCount()) {
            synchronized (arrays) {
                array = arrays.computeIfAbsent(
                        key(place, item), key -> item.createEmptyItemData().getData());
            }
            held[place] = array;
        }
        return array;
    }

    private static long key(int place, IDfsDynamicItemInfo item) {
        return (place * 8L + item.getDataType().ordinal()) << Integer.SIZE | item.getElementCount();
    }
}
