package io.dfs4j.spark;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;

/** Reads a small part of each record, and only its bytes, for many steps at a time. */
final class IndexedValues implements StepValues {
    private static final int MOST_INDICES = 1 << 16;
    private static final int MOST_VALUES = 1 << 20;
    private static final int MOST_STEPS = 256;

    private final IDfsFile file;
    private final HadoopChannel channel;
    private final int[] items;
    private final int[] indices;
    private final Object[] byItem;
    /** Indexed {@code [position in items][point][step - first]}. */
    private final double[][][] series;

    private int stepsAtOnce;
    private int first;
    private int end;

    /** Whether this beats reading whole records. Each range of indices can cost a request at each step. */
    static boolean suits(Ranges indices, int size) {
        return size > 1024
                && indices.count() <= Math.min(MOST_INDICES, size / 4)
                && indices.list().size() <= Math.max(16, size >> 14);
    }

    IndexedValues(IDfsFile file, HadoopChannel channel, int[] items, int[] indices) {
        this.file = file;
        this.channel = channel;
        this.items = items;
        this.indices = indices;
        byItem = new Object[file.getItemInfo().size()];
        for (int item : items) {
            byItem[item] = type(item).newArray(indices.length);
        }
        series = new double[items.length][][];
        stepsAtOnce = (int) Math.min(MOST_STEPS, MOST_VALUES / ((long) items.length * indices.length + 1) + 1);
    }

    private DfsSimpleType type(int item) {
        return file.getItemInfo().get(item).getDataType();
    }

    @Override
    public void load(int step, int runEnd) {
        channel.expect(0);
        if (step >= end) {
            try {
                read(step, Math.min(stepsAtOnce, runEnd - step));
            } catch (DfsException fault) {
                // The fault may lie in a later step, and must not cost this one.
                stepsAtOnce = 1;
                read(step, 1);
            }
        }
        for (int i = 0; i < items.length; i++) {
            DfsSimpleType type = type(items[i]);
            for (int point = 0; point < indices.length; point++) {
                type.setDouble(byItem[items[i]], point, series[i][point][step - first]);
            }
        }
    }

    private void read(int step, int count) {
        for (int i = 0; i < items.length; i++) {
            series[i] = file.readTimeSeries(items[i] + 1, indices, step, count);
        }
        first = step;
        end = step + count;
    }

    @Override
    public Object get(int item) {
        return byItem[item];
    }

    @Override
    public double time(int step) {
        return file.readTime(step);
    }
}
