package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.internal.codec.ArrayCodec;
import io.dfs4j.dfs.internal.codec.Buffers;
import io.dfs4j.dfs.internal.codec.ByteSource;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;

/** Joins small reads and small writes into few system calls. Reads see all that was written, buffered or not. */
final class BufferedStorage implements ByteSource {
    /** Up to this size a record goes through the buffers here. */
    static final int SMALL = 4 << 10;

    private static final int BUFFER = 64 << 10;
    /** Skipping more than this costs more than a system call. */
    private static final int NEAR = 2 << 10;

    /** Bytes of the file from a position on. Threads share it, and so use absolute reads alone. */
    record Window(long start, ByteBuffer bytes) {
        long end() {
            return start + bytes.limit();
        }

        int index(long position) {
            return (int) (position - start);
        }
    }

    private static final Window EMPTY = new Window(-2 * NEAR, Buffers.heap(0));

    private final Storage storage;
    private volatile Window window = EMPTY;
    private ByteBuffer pending = Buffers.heap(0);
    private long pendingStart;
    private boolean failed;

    BufferedStorage(Storage storage) {
        this.storage = storage;
    }

    @Override
    public String name() {
        return storage.name();
    }

    @Override
    public long size() {
        drain();
        return storage.size();
    }

    @Override
    public void read(ByteBuffer into, long position) {
        drain();
        storage.read(into, position);
    }

    /** A window that holds a small range. It reads further ahead the longer the ranges follow each other. */
    Window view(long position, int length) {
        Window known = window;
        if (position >= known.start() && position + length <= known.end()) {
            return known;
        }
        boolean follows = position >= known.start() && position - known.end() < NEAR;
        ByteBuffer bytes = Buffers.heap(
                follows ? Math.min(BUFFER, length + 2 * known.bytes().limit()) : length);
        read(bytes, position);
        if (bytes.position() < length) {
            throw error(position + bytes.position(), "the file ends here, in the middle of a record");
        }
        Window fresh = new Window(position, bytes.flip());
        window = fresh;
        return fresh;
    }

    /** Drops what was read ahead, which another program may have changed. */
    void forget() {
        window = EMPTY;
    }

    void write(ByteBuffer from, long position) {
        int length = from.remaining();
        Window known = window;
        long overlap = Math.max(position, known.start());
        long overlapEnd = Math.min(position + length, known.end());
        if (overlap < overlapEnd) {
            known.bytes().put(known.index(overlap), from, from.position() + (int) (overlap - position), (int)
                    (overlapEnd - overlap));
        }
        if (position != pendingStart + pending.position() || length > pending.remaining()) {
            drain();
            pendingStart = position;
        }
        if (length > 2 * SMALL) {
            drain();
            send(from, position);
            return;
        }
        if (pending.capacity() == 0) {
            pending = Buffers.heap(BUFFER);
        }
        pending.put(from);
    }

    /** Writes a few bytes and then an array's values, and returns the position after them. */
    long write(ByteBuffer head, DfsSimpleType type, Object values, long position) {
        int length = Array.getLength(values);
        ByteBuffer buffer = Buffers.take().put(head);
        try {
            long at = position;
            int done = 0;
            do {
                int count = Math.min(length - done, buffer.remaining() / type.getByteSize());
                ArrayCodec.put(buffer, type, values, done, count);
                int bytes = buffer.position();
                write(buffer.flip(), at);
                buffer.clear();
                at += bytes;
                done += count;
            } while (done < length);
            return at;
        } finally {
            Buffers.release(buffer);
        }
    }

    void drain() {
        if (pending.position() > 0) {
            try {
                send(pending.flip(), pendingStart);
            } finally {
                pending.clear();
            }
        }
    }

    private void send(ByteBuffer from, long position) {
        try {
            storage.write(from, position);
        } catch (RuntimeException e) {
            failed = true;
            forget();
            throw e;
        }
    }

    /** Whether a write has failed, so that bytes which were accepted may be missing on disk. */
    boolean hasFailed() {
        return failed;
    }
}
