package io.dfs4j.spark;

import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsItemData;
import java.util.ArrayList;
import java.util.List;

/** Reads whole records. */
final class RecordValues implements StepValues {
    private final IDfsFile file;
    private final int[] items;
    private final Ranges indices;
    private final ReadAhead ahead;
    private final List<IDfsItemData<Object>> records = new ArrayList<>();
    private final Object[] byItem;

    RecordValues(IDfsFile file, HadoopChannel channel, int[] items, Ranges indices) {
        this.file = file;
        this.items = items;
        this.indices = indices;
        ahead = new ReadAhead(file, channel, items);
        byItem = new Object[file.getItemInfo().size()];
        for (int item : items) {
            IDfsItemData<Object> record = file.createEmptyItemData(item + 1);
            records.add(record);
            byItem[item] = record.getData();
        }
    }

    @Override
    public void load(int step, int runEnd) {
        if (items.length == 0) {
            ahead.beforeTimes(runEnd - step);
        }
        for (int i = 0; i < items.length; i++) {
            ahead.beforeRecord(i, runEnd - step);
            moveWantedToFront(file.readItemTimeStep(records.get(i), step).getData());
        }
    }

    private void moveWantedToFront(Object values) {
        int to = 0;
        for (Ranges.Range range : indices.list()) {
            if (range.first() != to) {
                System.arraycopy(values, (int) range.first(), values, to, (int) range.length());
            }
            to += (int) range.length();
        }
    }

    @Override
    public Object get(int item) {
        return byItem[item];
    }

    @Override
    public double time(int step) {
        return records.isEmpty() ? file.readTime(step) : records.get(0).getTime();
    }
}
