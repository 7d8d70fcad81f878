package io.dfs4j.dfs.internal.records;

import io.dfs4j.dfs.internal.codec.ArrayCodec;
import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.DfsLimits;
import io.dfs4j.dfs.internal.codec.StaticIndex;
import io.dfs4j.dfs.internal.codec.StepLayout;
import io.dfs4j.dfs.internal.storage.BufferedStorage;
import io.dfs4j.dfs.internal.storage.Storage;
import io.dfs4j.dfs.model.DfsException;
import java.nio.ByteBuffer;

/** Which time steps a file has, where they lie, and whether they are really there. Items count from 0 here. */
public final class StepIndex {
    public final BufferedStorage bytes;
    public final StepLayout layout;

    private volatile StaticIndex statics;
    /** The position of step 0 once a reader has followed the steps to another offset; -1 before. */
    private volatile long followedStart = -1;

    private volatile int count;
    /** Steps below this are known to be on disk, or to have been written, so that a read need not ask for the size. */
    private volatile int present;
    /** The items written of the step after the last whole one. */
    private int partial;

    public StepIndex(BufferedStorage bytes, StepLayout layout, StaticIndex statics, int count) {
        this.bytes = bytes;
        this.layout = layout;
        this.statics = statics;
        this.count = count;
    }

    public StaticIndex statics() {
        return statics;
    }

    public void relocate(StaticIndex moved) {
        statics = moved;
        bytes.forget();
    }

    /** Goes on in a file that has the same steps after a header of another length. Other threads may be reading. */
    public void follow(Storage storage, StaticIndex moved) {
        if (statics.hasDataMarker() || followedStart >= 0) {
            long start = start(0);
            bytes.switchTo(storage, moved.dataStart() - start);
            followedStart = start;
        } else {
            bytes.switchTo(storage, 0);
        }
        relocate(moved);
    }

    public int count() {
        return count;
    }

    public int partial() {
        return partial;
    }

    /** The number of records, which is also the index of the next one to be appended. */
    public long records() {
        return (long) count * layout.items() + partial;
    }

    /** The steps that hold an item: one more than the count if it is part of an unfinished step. */
    public int countFor(int item) {
        return item < partial ? count + 1 : count;
    }

    /** Sets the number of steps, all of which are on disk or written. */
    public void set(int steps) {
        partial = 0;
        present = steps;
        count = steps;
    }

    void recordAppended() {
        if (++partial == layout.items()) {
            set(count + 1);
        }
    }

    public long start(int step) {
        StaticIndex known = statics; // First: a moved index is set only after the followed start.
        long followed = followedStart;
        return (followed < 0 ? known.dataStart() : followed) + step * layout.stepBytes();
    }

    private int fitting() {
        long room = Math.max(0, bytes.size() - start(0));
        return (int) Math.min(DfsLimits.ARRAY_LENGTH, room / layout.stepBytes());
    }

    /** The whole steps on disk. Past the header's count a step must look like one, as a crash can leave zeros. */
    public int onDisk() {
        if (statics.isDamaged()) {
            return 0;
        }
        int steps = fitting();
        ByteBuffer probe = BufferPool.heap(layout.markerBytes());
        while (steps > count && !looksWritten(steps - 1, probe)) {
            steps--;
        }
        return steps;
    }

    private boolean looksWritten(int step, ByteBuffer probe) {
        bytes.readFully(probe.clear(), start(step));
        if (layout.isMarker(probe, 0) || layout.items() == 0) {
            return layout.isMarker(probe, 0);
        }
        int last = layout.items() - 1;
        bytes.readFully(probe.clear().limit(1), start(step) + layout.offset(last));
        return probe.get(0) == ArrayCodec.code(layout.type(last));
    }

    /** Checks that a step which the file counts is whole on disk. */
    public void require(int step) {
        if (step >= present && step < count) {
            int whole = fitting();
            present = Math.min(whole, count);
            if (step >= whole) {
                throw bytes.error(
                        bytes.size(),
                        "the file is cut off, so step " + step + " is missing: the header counts "
                                + count + " steps, but "
                                + (whole == 0 ? "there is no whole step" : "the last whole step is " + (whole - 1))
                                + ". IDfsParameters.setUseStepsOnDisk opens what there is");
            }
        }
    }

    public void checkMarker(ByteBuffer buffer, int at, int item, int step) {
        if (!layout.isMarker(buffer, at)) {
            throw bytes.error(
                    start(step),
                    "item " + (item + 1) + " at step " + step
                            + " is corrupt: the block that starts the step is not there");
        }
    }

    public void checkHead(ByteBuffer buffer, int at, int item, int step) {
        if (!layout.isHead(buffer, at, item)) {
            throw corruptHead(buffer, at, item, step);
        }
    }

    private DfsException corruptHead(ByteBuffer buffer, int at, int item, int step) {
        return bytes.error(
                start(step) + layout.offset(item),
                "item " + (item + 1) + " at step " + step
                        + " is corrupt: expected " + layout.count(item) + " values of type "
                        + ArrayCodec.code(layout.type(item))
                        + " (" + layout.type(item) + "), but found " + buffer.getInt(at + 1) + " of type "
                        + buffer.get(at));
    }
}
