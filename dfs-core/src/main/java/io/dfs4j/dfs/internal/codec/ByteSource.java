package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsException;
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

    default DfsException error(long offset, String cause) {
        return new DfsException(name() + ": at offset " + offset + ": " + cause);
    }
}
