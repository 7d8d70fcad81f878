package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsOutOfMemoryException;
import java.nio.ByteBuffer;

/** A length and ranged reads, which is all that the codec needs of a file. Failures are DfsExceptions. */
public interface ByteSource {
    /** What messages call the file. */
    String name();

    long size();

    /** Fills the buffer from a position, and stops short only at the end of the file. */
    void read(ByteBuffer into, long position);

    default void readFully(ByteBuffer into, long position) {
        long end = position + into.remaining();
        read(into, position);
        if (into.hasRemaining()) {
            throw error(end - into.remaining(), "the file ends here, " + into.remaining() + " bytes too early");
        }
    }

    /** Lets a caller go on past damage, but not past a failed read, which has a cause, or a lack of memory. */
    static void rethrowUnlessDamage(DfsException e) {
        if (e.getCause() != null || e instanceof DfsOutOfMemoryException) {
            throw e;
        }
    }

    default DfsException error(long offset, String cause) {
        return new DfsException(place(offset) + ": " + cause);
    }

    /** How a message names an offset of this file. */
    default String place(long offset) {
        return name() + ": at offset " + offset;
    }
}
