package io.dfs4j.dfs.internal.storage;

import io.dfs4j.dfs.internal.bytes.ArrayBytes;
import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;

/**
 * Bytes on their way to one stretch of a file. They are sent in pieces that end at round offsets of the file, which
 * lets the system cache them in large pages: a sixth faster than pieces that end with each record.
 */
final class PendingWrites {
    private static final ByteBuffer NONE = BufferPool.heap(0);

    private final Storage storage;
    private ByteBuffer buffer = NONE;
    private long start;
    private boolean failed;

    PendingWrites(Storage storage) {
        this.storage = storage;
    }

    /** Whether a write has failed, so that bytes which were accepted may be missing on disk. */
    boolean hasFailed() {
        return failed;
    }

    void put(ByteBuffer from, long position) {
        seek(position);
        while (from.hasRemaining()) {
            int count = Math.min(from.remaining(), room());
            buffer.put(buffer.position(), from, from.position(), count).position(buffer.position() + count);
            from.position(from.position() + count);
            sendFullPiece();
        }
    }

    void put(DfsSimpleType type, Object values, long position) {
        seek(position);
        int length = Array.getLength(values);
        int done = 0;
        while (done < length) {
            // Rounded up: the last value may reach past the piece, into the buffer's spare bytes.
            int count = Math.min(length - done, (room() + type.getByteSize() - 1) / type.getByteSize());
            ArrayBytes.put(buffer, values, done, count);
            done += count;
            sendFullPiece();
        }
    }

    private void seek(long position) {
        if (buffer.capacity() == 0 || position != start + buffer.position()) {
            drain();
            buffer = BufferPool.takeToHold();
            start = position;
        }
    }

    /** The bytes up to the next round offset; 0 or less once the piece is full. */
    private int room() {
        int piece = Integer.highestOneBit(buffer.capacity());
        return piece - (int) (start & (piece - 1)) - buffer.position();
    }

    private void sendFullPiece() {
        int over = -room();
        if (over >= 0) {
            int length = buffer.position() - over;
            send(length);
            buffer.limit(length + over).position(length).compact();
            start += length;
        }
    }

    private void send(int length) {
        try {
            storage.write(buffer.position(0).limit(length), start);
        } catch (RuntimeException e) {
            failed = true;
            release();
            throw e;
        }
    }

    void drain() {
        if (buffer.capacity() > 0) {
            send(buffer.position());
            release();
        }
    }

    private void release() {
        if (buffer.isDirect()) {
            BufferPool.release(buffer);
        }
        buffer = NONE;
    }
}
