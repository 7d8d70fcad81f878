package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.internal.codec.BlockTag;
import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.CompressionKeys;
import io.dfs4j.dfs.internal.codec.EncodedBlocks;
import io.dfs4j.dfs.internal.codec.FileHeader;
import io.dfs4j.dfs.internal.codec.FileOutline;
import io.dfs4j.dfs.internal.codec.ItemHeader;
import io.dfs4j.dfs.internal.records.StepIndex;
import io.dfs4j.dfs.internal.storage.Fingerprint;
import io.dfs4j.dfs.internal.storage.Storage;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.EncodeKey;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a reader on its steps when their writer changes the length of the header. That moves the steps, and with this
 * library also puts a new file at the path.
 */
final class FileFollower {
    private final StepIndex steps;
    /** As it was when the file was opened, since read mode allows no edit. */
    private final FileHeader header;

    private final @Nullable CompressionKeys compression;

    FileFollower(StepIndex steps, FileHeader header, @Nullable CompressionKeys compression) {
        this.steps = steps;
        this.header = header;
        this.compression = compression;
    }

    /** What tells one file from another, and says what its records mean: all that a reader relies on for new steps. */
    private static List<Object> meaning(FileHeader header, @Nullable CompressionKeys compression) {
        IntBuffer items = IntBuffer.allocate(5 * header.items().size());
        for (ItemHeader item : header.items()) {
            items.put(item.type().ordinal())
                    .put(item.size())
                    .put(item.valueType().ordinal());
            items.put(item.quantity().getItemInt()).put(item.quantity().getUnitInt());
        }
        List<Object> facts = new ArrayList<>(
                List.of(header.creationStamp(), header.timeAxis().withSteps(0, 0, 0), items.flip()));
        Stream.of(DfsSimpleType.values()).map(header::deleteValue).forEach(facts::add);
        if (compression != null) {
            EncodeKey key = compression.key();
            Stream.of(key.xKey(), key.yKey(), key.zKey()).map(IntBuffer::wrap).forEach(facts::add);
        }
        return facts;
    }

    /** Finds the steps anew if they have moved, or if the writer had not got to them. */
    synchronized void catchUp() {
        Storage current = steps.bytes.storage();
        Storage next = current.successor();
        if (next == null) {
            if (!stepsAreInPlace()) {
                steps.follow(current, outline(current).statics());
            }
            return;
        }
        try {
            FileOutline outline = outline(next);
            int last = Math.min(steps.count(), steps.onDisk()) - 1;
            long length = steps.layout.stepBytes();
            if (last >= 0
                    && !Fingerprint.of(steps.bytes, steps.start(last), length)
                            .equals(Fingerprint.of(next, outline.statics().dataStart() + last * length, length))) {
                throw anotherFile("other values");
            }
            steps.follow(next, outline.statics());
        } catch (RuntimeException | Error e) {
            next.closeAfter(e);
            throw e;
        }
        current.close();
    }

    private boolean stepsAreInPlace() {
        if (!steps.statics().hasDataMarker()) {
            return false;
        }
        ByteBuffer marker = EncodedBlocks.marker(BlockTag.DYNAMIC_DATA);
        ByteBuffer found = BufferPool.heap(marker.remaining());
        steps.bytes.read(found, steps.start(0) - marker.remaining());
        return found.flip().equals(marker);
    }

    private FileOutline outline(Storage file) {
        FileOutline outline = FileOutline.read(file, header.charset());
        if (!meaning(header, compression).equals(meaning(outline.header(), outline.compression()))) {
            throw anotherFile("another time of creation, time axis, item or delete value");
        }
        return outline;
    }

    private DfsException anotherFile(String difference) {
        return new DfsException(steps.bytes.name() + ": cannot follow the file, since it was replaced by one with "
                + difference + "; open it again");
    }
}
