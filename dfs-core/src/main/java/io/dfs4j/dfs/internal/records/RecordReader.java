package io.dfs4j.dfs.internal.records;

import io.dfs4j.dfs.internal.codec.ArrayCodec;
import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.internal.codec.StepLayout;
import io.dfs4j.dfs.internal.storage.BufferedStorage;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Reads values as they are stored. Safe from many threads. Items count from 0 here. */
public final class RecordReader {
    /** Gets one step of a run of steps that were read together. */
    public interface StepVisitor {
        void visit(ByteBuffer bytes, int at, int step);
    }

    private final StepIndex steps;
    private final StepLayout layout;
    private final BufferedStorage bytes;
    private final Map<Integer, Integer> sound = new ConcurrentHashMap<>();

    public RecordReader(StepIndex steps) {
        this.steps = steps;
        this.layout = steps.layout;
        this.bytes = steps.bytes;
    }

    public Object newArray(int item) {
        return HeapGuard.newArray(bytes, steps.start(0), layout.type(item), layout.count(item));
    }

    /** Fills an array of the stored size, and returns the stored time of the step. */
    public double read(int item, int step, Object values) {
        steps.require(step);
        // The first record is read together with the marker before it.
        int lead = item == 0 ? layout.markerBytes() : 0;
        double time = lead == 0 && layout.isTimed() ? time(item, step) : 0;
        long position = steps.start(step) + layout.offset(item) - lead;
        long length = lead + layout.recordBytes(item);
        if (length <= BufferedStorage.SMALL) {
            BufferedStorage.Window window = bytes.view(position, (int) length);
            int at = window.index(position);
            decode(window.bytes(), at, lead, item, step, values, layout.count(item));
            return lead == 0 ? time : layout.time(window.bytes(), at);
        }
        ByteBuffer buffer = BufferPool.take();
        try {
            DfsSimpleType type = layout.type(item);
            int head = lead + ArrayCodec.HEAD;
            // Starting here puts the values at a multiple of 64, where they are copied fastest.
            int at = 64 - head;
            int count = Math.min(layout.count(item), (buffer.capacity() - 64) / type.getByteSize());
            bytes.readFully(buffer.position(at).limit(64 + count * type.getByteSize()), position);
            decode(buffer, at, lead, item, step, values, count);
            time = lead == 0 ? time : layout.time(buffer, at);
            ArrayCodec.read(
                    bytes,
                    position + head + (long) count * type.getByteSize(),
                    type,
                    values,
                    count,
                    layout.count(item),
                    buffer);
            return time;
        } finally {
            BufferPool.release(buffer);
        }
    }

    /** The same as {@link #read}, to a buffer's position, which moves only if all went well. */
    public double readBytes(int item, int step, ByteBuffer into) {
        steps.require(step);
        checkLead(item, step);
        double time = layout.isTimed() ? time(item, step) : 0;
        long record = steps.start(step) + layout.offset(item);
        int length = layout.count(item) * layout.type(item).getByteSize();
        if (length <= BufferedStorage.SMALL) {
            BufferedStorage.Window values = bytes.view(record + ArrayCodec.HEAD, length);
            into.put(into.position(), values.bytes(), values.index(record + ArrayCodec.HEAD), length);
        } else {
            bytes.readFully(into.slice(into.position(), length), record + ArrayCodec.HEAD);
        }
        into.position(into.position() + length);
        return time;
    }

    /** Fills the start of an array with some values, or a byte buffer that has room for just those. */
    public void readPart(int item, int step, int first, int count, Object values) {
        steps.require(step);
        if (step >= soundSteps(item)) {
            checkLead(item, step);
            foundSound(item, step, 1);
        }
        DfsSimpleType type = layout.type(item);
        long position = steps.start(step) + layout.offset(item) + ArrayCodec.HEAD + (long) first * type.getByteSize();
        if (values instanceof ByteBuffer direct) {
            bytes.readFully(direct, position);
            return;
        }
        ByteBuffer buffer = BufferPool.take();
        try {
            ArrayCodec.read(bytes, position, type, values, 0, count, buffer);
        } finally {
            BufferPool.release(buffer);
        }
    }

    /** Checks the head of a record, and in the same read the marker that is just before the first. */
    private void checkLead(int item, int step) {
        int lead = item == 0 ? layout.markerBytes() : 0;
        long position = steps.start(step) + layout.offset(item) - lead;
        BufferedStorage.Window window = bytes.view(position, lead + ArrayCodec.HEAD);
        if (lead > 0) {
            steps.checkMarker(window.bytes(), window.index(position), item, step);
        }
        steps.checkHead(window.bytes(), window.index(position) + lead, item, step);
    }

    /** The number of leading steps where the head of an item's record was found sound, and needs no second read. */
    int soundSteps(int item) {
        return sound.getOrDefault(item, 0);
    }

    void foundSound(int item, int first, int count) {
        if (first <= soundSteps(item)) {
            sound.merge(item, first + count, Math::max);
        }
    }

    private void decode(ByteBuffer buffer, int at, int lead, int item, int step, Object values, int count) {
        if (lead > 0) {
            steps.checkMarker(buffer, at, item, step);
        }
        steps.checkHead(buffer, at + lead, item, step);
        ArrayCodec.get(buffer, at + lead + ArrayCodec.HEAD, layout.type(item), values, 0, count);
    }

    /** The stored time of a step; a fault is reported as one of the item. */
    public double time(int item, int step) {
        steps.require(step);
        long position = steps.start(step);
        BufferedStorage.Window window = bytes.view(position, layout.markerBytes());
        steps.checkMarker(window.bytes(), window.index(position), item, step);
        return layout.time(window.bytes(), window.index(position));
    }

    /** The stored time of every whole step. */
    public double[] times() {
        double[] times = newSeries(steps.count());
        Arrays.setAll(times, step -> time(0, step));
        return times;
    }

    /** An array with a place for each of the first steps, once they are known to be on disk. */
    double[] newSeries(int count) {
        steps.require(count - 1);
        return (double[]) HeapGuard.newArray(bytes, 0, DfsSimpleType.DOUBLE, count);
    }

    /** Reads whole steps, as many to a system call as fit. For steps that are small enough to hold in memory. */
    public void scan(int first, int count, StepVisitor visitor) {
        steps.require(first + count - 1);
        int stepBytes = Math.toIntExact(layout.stepBytes());
        ByteBuffer pooled = BufferPool.take();
        try {
            ByteBuffer buffer = stepBytes <= pooled.capacity() ? pooled : BufferPool.heap(stepBytes);
            int done = 0;
            while (done < count) {
                int batch = Math.min(count - done, buffer.capacity() / stepBytes);
                bytes.readFully(buffer.clear().limit(batch * stepBytes), steps.start(first + done));
                for (int i = 0; i < batch; i++) {
                    visitor.visit(buffer, i * stepBytes, first + done + i);
                }
                done += batch;
            }
        } finally {
            BufferPool.release(pooled);
        }
    }
}
