package io.dfs4j.dfs.internal.storage;

import io.dfs4j.dfs.internal.codec.BufferPool;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Objects;

/** A caller's output stream, which takes each byte once and in order. */
public final class StreamStorage extends Storage {
    private final OutputStream out;
    private final byte[] chunk = new byte[BufferPool.SIZE];
    private long written;

    public StreamStorage(OutputStream out) {
        super("<stream>");
        this.out = Objects.requireNonNull(out, "stream");
    }

    @Override
    public boolean isSeekable() {
        return false;
    }

    @Override
    int readSome(ByteBuffer into, long position) throws IOException {
        throw new IOException("an output stream cannot be read");
    }

    @Override
    void writeSome(ByteBuffer from, long position) throws IOException {
        if (position != written) {
            throw new IOException("an output stream can only be written at its end");
        }
        int count = from.remaining();
        from.get(chunk, 0, count);
        out.write(chunk, 0, count);
        out.flush();
        written += count;
    }

    @Override
    long length() {
        return written;
    }

    @Override
    void cut(long length) throws IOException {
        if (length < written) {
            throw new IOException("an output stream cannot take bytes back");
        }
    }

    @Override
    void release() throws IOException {
        out.close();
    }
}
