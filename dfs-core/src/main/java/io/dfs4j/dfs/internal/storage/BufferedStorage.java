package io.dfs4j.dfs.internal.storage;

import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.ByteSource;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.function.ToLongFunction;

/** Joins small reads and small writes into few system calls. Reads see all that was written, buffered or not. */
public final class BufferedStorage implements ByteSource {
    /** Up to this size a record goes through the buffers here. */
    public static final int SMALL = 4 << 10;

    private static final int BUFFER = 64 << 10;
    /** Skipping more than this costs more than a system call. */
    private static final int NEAR = 2 << 10;

    /** Bytes of the file from a position on. Threads share it, and so use absolute reads alone. */
    public record Window(long start, ByteBuffer bytes) {
        long end() {
            return start + bytes.limit();
        }

        public int index(long position) {
            return (int) (position - start);
        }
    }

    private static final Window EMPTY = new Window(-2 * NEAR, BufferPool.heap(0));

    /** Where the bytes are: each lies {@code shift} further on than its position says. */
    private record Source(Storage storage, long shift) {
        /** A record's own {@code equals} takes long to set up, and every file comes here as it opens. */
        boolean isSame(Source other) {
            return storage.equals(other.storage) && shift == other.shift;
        }
    }

    private volatile Source source;
    private final PendingWrites pending;
    private volatile Window window = EMPTY;

    public BufferedStorage(Storage storage) {
        this.source = new Source(storage, 0);
        this.pending = new PendingWrites(storage);
    }

    @Override
    public String name() {
        return storage().name();
    }

    @Override
    public String place(long offset) {
        return storage().place(offset + source.shift());
    }

    public Storage storage() {
        return source.storage();
    }

    /**
     * Reads on in a file that has the same steps at another offset. Positions keep their meaning, so that other
     * threads can be in the middle of a read. For read mode only; the caller closes the storage that is left.
     */
    public void switchTo(Storage next, long shift) {
        source = new Source(next, shift);
    }

    /** Makes a call again if a switch came in between, since the storage that was left may be closed under it. */
    private long onSource(ToLongFunction<Source> call) {
        while (true) {
            Source used = source;
            try {
                long result = call.applyAsLong(used);
                if (used.isSame(source)) {
                    return result;
                }
            } catch (DfsException e) {
                if (used.isSame(source)) {
                    throw e;
                }
            }
        }
    }

    @Override
    public long size() {
        drain();
        return onSource(from -> from.storage().size() - from.shift());
    }

    @Override
    public void read(ByteBuffer into, long position) {
        drain();
        int start = into.position();
        onSource(from -> {
            from.storage().read(into.position(start), position + from.shift());
            return 0;
        });
    }

    /** A window that holds a small range. It reads further ahead the longer the ranges follow each other. */
    public Window view(long position, int length) {
        Window known = window;
        if (position >= known.start() && position + length <= known.end()) {
            return known;
        }
        boolean follows = position >= known.start() && position - known.end() < NEAR;
        ByteBuffer bytes = BufferPool.heap(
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
    public void forget() {
        window = EMPTY;
    }

    public void write(ByteBuffer from, long position) {
        Window known = window;
        long overlap = Math.max(position, known.start());
        long overlapEnd = Math.min(position + from.remaining(), known.end());
        if (overlap < overlapEnd) {
            known.bytes().put(known.index(overlap), from, from.position() + (int) (overlap - position), (int)
                    (overlapEnd - overlap));
        }
        pending.put(from, position);
    }

    /** Writes a few bytes and then an array's values, and returns the position after them. */
    public long write(ByteBuffer head, DfsSimpleType type, Object values, long position) {
        long valuesAt = position + head.remaining();
        forget();
        pending.put(head, position);
        pending.put(type, values, valuesAt);
        return valuesAt + (long) Array.getLength(values) * type.getByteSize();
    }

    public void drain() {
        pending.drain();
    }

    public boolean hasFailed() {
        return pending.hasFailed();
    }
}
