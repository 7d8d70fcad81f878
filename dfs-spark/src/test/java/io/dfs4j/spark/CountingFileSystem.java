package io.dfs4j.spark;

import java.io.IOException;
import java.net.URI;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/** Local files under the scheme {@code counted}, with a count of what is asked for. */
public final class CountingFileSystem extends RawLocalFileSystem {
    static final AtomicLong BYTES = new AtomicLong();
    static final AtomicInteger READS = new AtomicInteger();
    static final AtomicInteger OPEN = new AtomicInteger();
    /** Reads that reach this offset fail, as on a broken network. */
    static final AtomicLong FAIL_FROM = new AtomicLong(Long.MAX_VALUE);

    static String name(java.nio.file.Path file) {
        return "counted:" + file.toUri().getPath();
    }

    @Override
    public URI getUri() {
        return URI.create("counted:///");
    }

    @Override
    public FSDataInputStream open(Path path, int bufferSize) throws IOException {
        FSDataInputStream in = super.open(path, bufferSize);
        OPEN.incrementAndGet();
        return new FSDataInputStream(new FSInputStream() {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                if (getPos() + length > FAIL_FROM.get()) {
                    throw new IOException("connection lost");
                }
                int count = in.read(into, offset, length);
                READS.incrementAndGet();
                BYTES.addAndGet(Math.max(0, count));
                return count;
            }

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public void seek(long position) throws IOException {
                in.seek(position);
            }

            @Override
            public long getPos() throws IOException {
                return in.getPos();
            }

            @Override
            public boolean seekToNewSource(long position) {
                return false;
            }

            @Override
            public void close() throws IOException {
                OPEN.decrementAndGet();
                in.close();
            }
        });
    }
}
