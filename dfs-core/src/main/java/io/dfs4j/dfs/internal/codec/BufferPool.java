package io.dfs4j.dfs.internal.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Lends out direct buffers, so that a large read or write allocates nothing and an idle file holds none. */
public final class BufferPool {
    /** Small enough to stay in the processor's cache between the system call and the copy to or from an array. */
    public static final int SIZE = 256 << 10;

    /** Room for a value that straddles the end of a piece. */
    private static final int SPARE = 64;

    private static final int MOST_HELD = 32;
    private static final AtomicInteger LENT = new AtomicInteger();

    private static final AtomicReferenceArray<@Nullable ByteBuffer> IDLE = new AtomicReferenceArray<>(16);

    private BufferPool() {}

    /** A cleared little-endian buffer of at least {@link #SIZE} bytes, to be released after use. */
    public static ByteBuffer take() {
        LENT.incrementAndGet();
        int home = home();
        for (int i = 0; i < IDLE.length(); i++) {
            ByteBuffer buffer = IDLE.getAndSet((home + i) % IDLE.length(), null);
            if (buffer != null) {
                return buffer.clear();
            }
        }
        return ByteBuffer.allocateDirect(SIZE + SPARE).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A buffer to keep between calls. With many files being written it is a small heap one, which needs no release. */
    public static ByteBuffer takeToHold() {
        return LENT.get() < MOST_HELD ? take() : heap((16 << 10) + SPARE);
    }

    public static void release(ByteBuffer buffer) {
        LENT.decrementAndGet();
        int home = home();
        for (int i = 0; i < IDLE.length(); i++) {
            if (IDLE.compareAndSet((home + i) % IDLE.length(), null, buffer)) {
                return;
            }
        }
    }

    /** A thread looks in its own slot first, and so gets back the buffer that is warm in its core's cache. */
    private static int home() {
        return System.identityHashCode(Thread.currentThread()) & 0xFF;
    }

    public static ByteBuffer heap(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
