package io.dfs4j.dfs.internal.header;

import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.EncodedBlocks;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.internal.codec.StaticIndex;
import io.dfs4j.dfs.internal.items.ItemInfo;
import io.dfs4j.dfs.internal.records.StepIndex;
import io.dfs4j.dfs.internal.records.StoredTimeRange;
import io.dfs4j.dfs.internal.storage.Storage;
import io.dfs4j.dfs.model.DfsException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * Saves the header, and the descriptions of static items. It finds what changed by encoding them and comparing with
 * what is on disk, which also catches edits through a returned array or axis.
 */
public final class HeaderWriter {
    /** Blocks that lie together on disk, and what is stored there now. */
    private static final class Part {
        final Supplier<EncodedBlocks> current;
        EncodedBlocks saved;

        Part(Supplier<EncodedBlocks> current) {
            this.current = current;
            this.saved = current.get();
        }
    }

    private record Change(long offset, Part part, EncodedBlocks fresh) {}

    private final Storage storage;
    private final FileHeader header;
    private final StepIndex steps;
    private final Part main;
    private final Map<Integer, Part> statics = new TreeMap<>();
    private int rangeOffset;
    private int countOffset;

    public HeaderWriter(Storage storage, FileHeader header, StepIndex steps) {
        this.storage = storage;
        this.header = header;
        this.steps = steps;
        this.main = new Part(() -> HeapGuard.allocate(storage, 0, header.byteLength(), header::encode));
        locateTimeAxis();
    }

    private void locateTimeAxis() {
        rangeOffset = header.timeValuesOffset(1);
        countOffset = header.timeValuesOffset(2);
    }

    public byte[] savedHeader() {
        return main.saved.bytes();
    }

    void track(int staticIndex, ItemInfo item) {
        statics.put(staticIndex, new Part(() -> {
            item.commit();
            return item.header.encode();
        }));
    }

    long endOfStaticHeader(int staticIndex) {
        return steps.statics().offset(staticIndex)
                + Objects.requireNonNull(statics.get(staticIndex)).saved.bytes().length;
    }

    /** Updates only the step count and the time range, in one small write. */
    public void saveStepCount(StoredTimeRange range) {
        int start = steps.layout.isTimed() ? rangeOffset : countOffset;
        byte[] saved = savedHeader();
        byte[] old = Arrays.copyOfRange(saved, start, countOffset + Integer.BYTES);
        ByteBuffer fresh = BufferPool.heap(old.length).put(old).putInt(countOffset - start, steps.count());
        if (steps.layout.isTimed()) {
            fresh.putDouble(0, range.first()).putDouble(Double.BYTES, range.span());
        }
        patch(start, old, fresh.array());
        System.arraycopy(fresh.array(), 0, saved, start, old.length);
    }

    /** The parts that differ from what is on disk, in file order. */
    private List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        changes.add(new Change(0, main, main.current.get()));
        statics.forEach(
                (index, part) -> changes.add(new Change(steps.statics().offset(index), part, part.current.get())));
        changes.removeIf(change ->
                Arrays.equals(change.fresh().bytes(), change.part().saved.bytes()));
        return changes;
    }

    public boolean hasChanges() {
        return !changes().isEmpty();
    }

    public void save(boolean dataChanged, StoredTimeRange range) {
        if (!dataChanged && !hasChanges()) {
            return;
        }
        header.touch();
        List<Change> changes = changes();
        if (changes.stream()
                .allMatch(change -> Arrays.equals(
                        change.fresh().shape(), change.part().saved.shape()))) {
            for (Change change : changes) {
                patch(
                        change.offset(),
                        change.part().saved.bytes(),
                        change.fresh().bytes());
                change.part().saved = change.fresh();
            }
            return;
        }
        // First, so that the old file counts the appended steps if the rewrite fails.
        saveStepCount(range);
        storage.replace(copy -> rewrite(changes, copy), () -> {
            changes.forEach(change -> change.part().saved = change.fresh());
            locateTimeAxis();
            steps.relocate(StaticIndex.skim(steps.bytes, savedHeader().length, steps.count() > 0));
        });
    }

    /** Writes the bytes that differ, and puts the old ones back if that fails halfway. */
    private void patch(long offset, byte[] old, byte[] fresh) {
        int from = Arrays.mismatch(old, fresh);
        if (from < 0) {
            return;
        }
        int to = fresh.length;
        while (old[to - 1] == fresh[to - 1]) {
            to--;
        }
        try {
            storage.write(ByteBuffer.wrap(fresh, from, to - from), offset + from);
        } catch (DfsException e) {
            try {
                storage.write(ByteBuffer.wrap(old, from, to - from), offset + from);
            } catch (DfsException again) {
                e.addSuppressed(again);
            }
            throw e;
        }
    }

    /** Copies every byte but the changed parts, so that steps which the header does not count survive too. */
    private void rewrite(List<Change> changes, Storage copy) {
        long read = 0;
        long shift = 0;
        for (Change change : changes) {
            copy(read, change.offset(), copy, shift);
            copy.write(ByteBuffer.wrap(change.fresh().bytes()), change.offset() + shift);
            read = change.offset() + change.part().saved.bytes().length;
            shift += change.fresh().bytes().length - change.part().saved.bytes().length;
        }
        copy(read, storage.size(), copy, shift);
    }

    private void copy(long from, long to, Storage target, long shift) {
        ByteBuffer buffer = BufferPool.take();
        try {
            for (long at = from; at < to; at += buffer.capacity()) {
                storage.readFully(buffer.clear().limit((int) Math.min(buffer.capacity(), to - at)), at);
                target.write(buffer.flip(), at + shift);
            }
        } finally {
            BufferPool.release(buffer);
        }
    }
}
