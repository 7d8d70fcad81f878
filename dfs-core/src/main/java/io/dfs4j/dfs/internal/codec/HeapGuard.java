package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsOutOfMemoryException;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.function.Supplier;

/**
 * Turns a size that came from a file, and does not fit the heap, into a {@link DfsOutOfMemoryException}. The guarded
 * work must hold no state outside its result, so that running out of memory harms nothing.
 */
public final class HeapGuard {
    /** Work that takes much memory. */
    public interface Work<T, E extends Exception> {
        T run() throws E;
    }

    private HeapGuard() {}

    public static Object newArray(ByteSource file, long offset, DfsSimpleType type, int length) {
        long bytes = (long) length * type.getByteSize();
        return bytes < BufferPool.SIZE
                ? type.newArray(length)
                : allocate(file, offset, bytes, () -> type.newArray(length));
    }

    /** Runs an allocation for what lies at an offset of a file. */
    public static <T> T allocate(ByteSource file, long offset, long bytes, Supplier<T> work) {
        return allocate(() -> file.place(offset), bytes, work);
    }

    /** The same, for a caller that knows only the file's name. */
    public static <T> T allocate(String file, long bytes, Supplier<T> work) {
        return allocate(() -> file, bytes, work);
    }

    private static <T> T allocate(Supplier<String> place, long bytes, Supplier<T> work) {
        Supplier<String> failure = () -> place.get() + ": this needs " + (bytes >> 20) + " MB, which " + noRoomFor("");
        requireRoom(bytes, failure);
        return guard(work::get, failure);
    }

    /** Refuses at once what not even an empty heap could hold. */
    public static void requireRoom(long bytes, Supplier<String> message) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new DfsOutOfMemoryException(message.get());
        }
    }

    /** Runs work whose size is not known beforehand. */
    public static <T, E extends Exception> T guard(Work<T, E> work, Supplier<String> message) throws E {
        try {
            return work.run();
        } catch (OutOfMemoryError e) {
            throw new DfsOutOfMemoryException(message.get());
        }
    }

    /** How every such message ends. */
    public static String noRoomFor(String what) {
        return ("the Java heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB has no room for " + what).strip()
                + "; raise it with -Xmx";
    }
}
