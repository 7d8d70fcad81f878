package io.dfs4j.dfs.internal.storage;

import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.ByteSource;
import java.nio.ByteBuffer;

/**
 * The length and both ends of some bytes. For a whole DFS file the ends hold the times of creation and of the last
 * write, the statistics and the last values, which tells it from another file where the system gives no other way.
 */
public record Fingerprint(long length, ByteBuffer head, ByteBuffer tail) {
    private static final int END = 64 << 10;

    static Fingerprint of(ByteSource file) {
        return of(file, 0, file.size());
    }

    /** Bytes that are not there make it differ, and are no error. */
    public static Fingerprint of(ByteSource file, long start, long length) {
        int head = (int) Math.min(END, length);
        int tail = (int) Math.min(END, length - head);
        return new Fingerprint(length, read(file, start, head), read(file, start + length - tail, tail));
    }

    private static ByteBuffer read(ByteSource file, long position, int length) {
        ByteBuffer bytes = BufferPool.heap(length);
        file.read(bytes, position);
        return bytes.flip();
    }
}
