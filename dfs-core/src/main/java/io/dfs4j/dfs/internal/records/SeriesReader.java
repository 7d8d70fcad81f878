package io.dfs4j.dfs.internal.records;

import io.dfs4j.dfs.internal.codec.ArrayCodec;
import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.internal.codec.StepLayout;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads chosen values of an item at many steps, with one read for each group of values that lie close together. */
public final class SeriesReader {
    /** A gap that is cheaper to read through than to skip with another system call. */
    private static final int GAP = 4 << 10;

    /** One read in each record: from the record's start, and the sorted points that it holds. */
    private record Run(long offset, int length, int from, int to) {}

    private final StepIndex steps;
    private final StepLayout layout;
    private final RecordReader records;

    public SeriesReader(StepIndex steps, RecordReader records) {
        this.steps = steps;
        this.layout = steps.layout;
        this.records = records;
    }

    /**
     * Values as {@code [point][step - first]}.
     *
     * @param slots where each point is stored in the record, or -1 for one that is not stored and gets {@code absent}
     */
    public double[][] read(int item, int[] slots, double absent, int first, int count) {
        steps.require(first + count - 1);
        double[][] series =
                HeapGuard.allocate(steps.bytes, 0, 8L * slots.length * count, () -> new double[slots.length][count]);
        long[] order = new long[slots.length];
        int stored = 0;
        for (int point = 0; point < slots.length; point++) {
            if (slots[point] < 0) {
                Arrays.fill(series[point], absent);
            } else {
                order[stored++] = (long) slots[point] << 32 | point;
            }
        }
        Arrays.sort(order, 0, stored);
        long[] offsets = new long[stored];
        double[][] targets = new double[stored][];
        for (int i = 0; i < stored; i++) {
            offsets[i] = ArrayCodec.HEAD + (order[i] >>> 32) * layout.type(item).getByteSize();
            targets[i] = series[(int) order[i]];
        }
        if (layout.stepBytes() <= GAP) {
            int head = (int) layout.offset(item);
            Run all = new Run(0, 0, 0, stored);
            records.scan(first, count, (bytes, at, step) -> {
                steps.checkHead(bytes, at + head, item, step);
                pick(bytes, at + head, all, layout.type(item), offsets, targets, step - first);
            });
        } else {
            readRuns(item, offsets, targets, first, count);
        }
        return series;
    }

    private void readRuns(int item, long[] offsets, double[][] targets, int first, int count) {
        boolean check = first + count > records.soundSteps(item);
        DfsSimpleType type = layout.type(item);
        Run[] runs = runs(offsets, type.getByteSize(), check);
        ByteBuffer buffer = BufferPool.take();
        try {
            for (int i = 0; i < count; i++) {
                long record = steps.start(first + i) + layout.offset(item);
                for (Run run : runs) {
                    steps.bytes.readFully(buffer.clear().limit(run.length()), record + run.offset());
                    if (run.offset() == 0) {
                        steps.checkHead(buffer, 0, item, first + i);
                    }
                    pick(buffer, 0, run, type, offsets, targets, i);
                }
            }
        } finally {
            BufferPool.release(buffer);
        }
        records.foundSound(item, first, count);
    }

    private static void pick(
            ByteBuffer bytes, int at, Run run, DfsSimpleType type, long[] offsets, double[][] targets, int column) {
        for (int point = run.from(); point < run.to(); point++) {
            targets[point][column] = ArrayCodec.getDouble(bytes, at + (int) (offsets[point] - run.offset()), type);
        }
    }

    private static Run[] runs(long[] offsets, int valueBytes, boolean withHead) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        boolean head = withHead;
        while (head || from < offsets.length) {
            long start = head ? 0 : offsets[from];
            long end = head ? ArrayCodec.HEAD : start;
            int to = from;
            while (to < offsets.length
                    && offsets[to] - end <= GAP
                    && offsets[to] + valueBytes - start <= BufferPool.SIZE) {
                end = offsets[to++] + valueBytes;
            }
            runs.add(new Run(start, (int) (end - start), from, to));
            from = to;
            head = false;
        }
        return runs.toArray(new Run[0]);
    }
}
