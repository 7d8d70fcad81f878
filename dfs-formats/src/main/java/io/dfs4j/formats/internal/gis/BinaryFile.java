package io.dfs4j.formats.internal.gis;

import io.dfs4j.dfs.model.DfsException;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Ranges of a file, each held against the file's length before memory is taken for it. For one thread. */
public final class BinaryFile implements Closeable {
    private final Path path;
    private final SeekableByteChannel channel;
    private final long size;

    public BinaryFile(Path path) throws IOException {
        this.path = path;
        size = Files.size(path);
        channel = Files.newByteChannel(path);
    }

    public Path path() {
        return path;
    }

    public long size() {
        return size;
    }

    /** Refuses a range that is not in the file; {@code what} names its content. */
    public void require(long offset, long length, String what) {
        if (offset < 0 || length < 0 || length > size - offset) {
            throw fault(
                    offset,
                    what + " takes " + length + " bytes, but the file has " + size + " in all; it is cut or damaged");
        }
    }

    /** The bytes of a range, little-endian. */
    public ByteBuffer read(long offset, long length, String what) throws IOException {
        require(offset, length, what);
        if (length > Integer.MAX_VALUE - 8) {
            throw fault(offset, what + " takes " + length + " bytes, which is too many");
        }
        byte[] bytes = new byte[(int) length];
        stream(offset, length).readNBytes(bytes, 0, bytes.length);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A range that has been checked, unbuffered. It need not be closed. */
    public InputStream stream(long offset, long length) {
        return new InputStream() {
            private long done;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
            }

            @Override
            public int read(byte[] bytes, int from, int count) throws IOException {
                if (count == 0 || done == length) {
                    return count == 0 ? 0 : -1;
                }
                int wanted = (int) Math.min(count, length - done);
                fill(offset + done, ByteBuffer.wrap(bytes, from, wanted));
                done += wanted;
                return wanted;
            }
        };
    }

    /** Fills the rest of a buffer from a range that has been checked. Threads can share this one method. */
    public void fill(long offset, ByteBuffer buffer) throws IOException {
        for (long at = offset; buffer.hasRemaining(); ) {
            int got = channel instanceof FileChannel file ? file.read(buffer, at) : readAt(at, buffer);
            if (got < 0) {
                throw fault(at, "the file was cut while it was read");
            }
            at += got;
        }
    }

    private synchronized int readAt(long offset, ByteBuffer buffer) throws IOException {
        return channel.position(offset).read(buffer);
    }

    public DfsException fault(long offset, String cause) {
        return new DfsException(path + ", byte " + offset + ": " + cause);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
