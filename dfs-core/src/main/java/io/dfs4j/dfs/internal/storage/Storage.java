package io.dfs4j.dfs.internal.storage;

import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.ByteSource;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.pfs.internal.IoFailures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonReadableChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The bytes of a file, wherever they are. Every failure is a DfsException that names the file and the offset. */
public abstract class Storage implements ByteSource {
    private final String name;

    /** A call on a channel, which an interrupt can break. */
    interface Call {
        long on(SeekableByteChannel channel) throws IOException;
    }

    Storage(String name) {
        this.name = name;
    }

    /** Reads some bytes, or returns -1 at the end. Safe from many threads. */
    abstract int readSome(ByteBuffer into, long position) throws IOException;

    abstract void writeSome(ByteBuffer from, long position) throws IOException;

    abstract long length() throws IOException;

    abstract void cut(long length) throws IOException;

    abstract void release() throws IOException;

    /** Whether bytes can be written anywhere but at the end. */
    public boolean isSeekable() {
        return true;
    }

    /** The file that has taken this one's path, open for reading; null if none has. */
    public @Nullable Storage successor() {
        return null;
    }

    /** Makes way for a new file. */
    public void clear() {
        if (size() > 0) {
            truncate(0);
        }
    }

    /**
     * Gives the file new content in one step, or leaves it as it is.
     *
     * @param afterwards moves the caller's offsets to the new content. If it cannot run, or fails, every later call is
     *     refused
     */
    public void replace(Consumer<Storage> content, Runnable afterwards) {
        throw new DfsException(name + ": this edit changes the length of the header, which needs a file with a path");
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final long size() {
        try {
            return length();
        } catch (IOException e) {
            throw failure(name, "cannot get the size", e);
        }
    }

    @Override
    public final void read(ByteBuffer into, long position) {
        long origin = position - into.position();
        try {
            int count = 0;
            while (into.hasRemaining() && count >= 0) {
                count = readSome(into, origin + into.position());
            }
        } catch (IOException | NonReadableChannelException e) {
            throw failure(name, "at offset " + position + ": cannot read", e);
        }
    }

    public final void write(ByteBuffer from, long position) {
        long origin = position - from.position();
        int limit = from.limit();
        try {
            while (from.position() < limit) {
                // The JDK copies a heap buffer into a direct one of the same size, and keeps that.
                from.limit(from.isDirect() ? limit : (int) Math.min(limit, (long) from.position() + BufferPool.SIZE));
                writeSome(from, origin + from.position());
            }
        } catch (IOException | NonWritableChannelException e) {
            throw failure(name, "at offset " + position + ": cannot write", e);
        }
    }

    public final void truncate(long length) {
        try {
            cut(length);
        } catch (IOException | NonWritableChannelException | UnsupportedOperationException e) {
            throw failure(name, "at offset " + length + ": cannot end the file", e);
        }
    }

    public final void close() {
        try {
            release();
        } catch (IOException e) {
            throw failure(name, "cannot close", e);
        }
    }

    /** Closes without hiding the failure that is on its way to the caller. */
    public final void closeAfter(Throwable failure) {
        try {
            release();
        } catch (IOException | RuntimeException e) {
            failure.addSuppressed(e);
        }
    }

    /** Clears the interrupt status for a call, since an interrupt would close the channel for good. */
    static long shielded(SeekableByteChannel channel, Call call) throws IOException {
        boolean interrupted = Thread.interrupted();
        try {
            return call.on(channel);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** A failure of the file system, with the file and what was tried. */
    public static DfsException failure(String file, String action, Exception cause) {
        return new DfsException(file + ": " + action + ": " + IoFailures.reason(cause), cause);
    }
}
