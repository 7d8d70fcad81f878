package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.function.Function;
import java.util.function.Supplier;

/** The sizes past which a file is refused, so that a damaged count cannot exhaust the memory. */
public final class DfsLimits {
    public static final int DYNAMIC_ITEMS = 1_000_000;
    public static final int ARRAY_LENGTH = Integer.MAX_VALUE - 16;
    /** The full size of a compressed item, which the length of the file does not bound. */
    public static final int COMPRESSED_CELLS = 1 << 28;

    public static final int CUSTOM_BLOCKS = 10_000;
    static final int BLOCKS_PER_ITEM = 256;
    static final int ARRAYS_PER_BLOCK = 32;

    private DfsLimits() {}

    public static Object newArray(ByteSource file, long offset, DfsSimpleType type, int length) {
        long bytes = (long) length * type.getByteSize();
        return bytes < BufferPool.SIZE
                ? type.newArray(length)
                : allocate(file, offset, bytes, () -> type.newArray(length));
    }

    /** Runs an allocation whose size came from the file. It holds no state, so running out of memory harms nothing. */
    public static <T> T allocate(ByteSource file, long offset, long bytes, Supplier<T> allocation) {
        return allocate(cause -> file.error(offset, cause), bytes, allocation);
    }

    /** The same, for a caller that knows only the file's name. */
    public static <T> T allocate(String file, long bytes, Supplier<T> allocation) {
        return allocate(cause -> new DfsException(file + ": " + cause), bytes, allocation);
    }

    private static <T> T allocate(Function<String, DfsException> error, long bytes, Supplier<T> allocation) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw error.apply(tooLarge(bytes));
        }
        try {
            return allocation.get();
        } catch (OutOfMemoryError e) {
            throw error.apply(tooLarge(bytes));
        }
    }

    private static String tooLarge(long bytes) {
        return "this needs " + (bytes >> 20) + " MB, which the Java heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB has no room for; raise it with -Xmx";
    }
}
