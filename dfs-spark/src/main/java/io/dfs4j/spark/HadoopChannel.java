package io.dfs4j.spark;

import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * A file of a Hadoop file system, for one thread to read. Each request to an object store is slow, so the channel joins
 * the small reads of dfs-core into large ones, as far as it was told that the bytes will be wanted.
 */
final class HadoopChannel implements SeekableByteChannel {
    private static final int LARGEST_READ = 8 << 20;
    /** A read below this size looks up a step's time or a record's head, away from the expected bytes. */
    private static final int DETOUR = 64;

    private final String name;
    private final FSDataInputStream in;
    private final long size;
    private byte[] window = new byte[0];
    private long windowStart;
    private int windowLength;
    private long expected;
    /** Where the expected bytes end, or -1 until the first of them is read. */
    private long expectedEnd;

    private int detour = DETOUR;
    private long position;
    private boolean open = true;

    private HadoopChannel(FileStatus file, FSDataInputStream in) {
        this.name = file.getPath().toString();
        this.size = file.getLen();
        this.in = in;
    }

    static HadoopChannel open(Path path, Configuration hadoop) {
        try {
            return open(path.getFileSystem(hadoop).getFileStatus(path), hadoop);
        } catch (IOException e) {
            throw cannotOpen(path, e);
        }
    }

    static HadoopChannel open(FileStatus file, Configuration hadoop) {
        Path path = file.getPath();
        try {
            // Without these hints, of Hadoop 3.4 and 3.3, a store is asked for all that follows each offset.
            Future<FSDataInputStream> stream = path.getFileSystem(hadoop)
                    .openFile(path)
                    .opt("fs.option.openfile.read.policy", "random")
                    .opt("fs.s3a.experimental.input.fadvise", "random")
                    .build();
            return new HadoopChannel(file, stream.get());
        } catch (IOException e) {
            throw cannotOpen(path, e);
        } catch (ExecutionException e) {
            throw cannotOpen(path, new IOException(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cannotOpen(path, new InterruptedIOException("interrupted"));
        }
    }

    private static DfsException cannotOpen(Path path, IOException cause) {
        return new DfsException(path + ": cannot open: " + cause.getMessage(), cause);
    }

    /** Says that about this many bytes are now read in a row. A wrong guess costs time, and changes no result. */
    void expect(long bytes) {
        expected = bytes;
        expectedEnd = -1;
        detour = DETOUR;
    }

    /** As {@link #expect}, for a stretch that is fetched whole however little of it is read. */
    void expectScattered(long bytes) {
        expect(bytes);
        detour = 0;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        if (!open) {
            throw new ClosedChannelException();
        }
        if (position >= size) {
            return -1;
        }
        int count = (int) Math.min(into.remaining(), size - position);
        if (expectedEnd < 0 && count >= detour) {
            expectedEnd = position + expected;
        }
        if (position >= windowStart && position < windowStart + windowLength) {
            count = copy(into, count);
        } else if (count < detour) {
            byte[] few = new byte[count];
            in.readFully(position, few);
            into.put(few);
        } else {
            fetch((int) Math.min(Math.max(count, expectedEnd - position), Math.min(LARGEST_READ, size - position)));
            count = copy(into, count);
        }
        position += count;
        return count;
    }

    private void fetch(int length) throws IOException {
        if (window.length < length) {
            window = new byte[length];
        }
        windowLength = 0;
        in.readFully(position, window, 0, length);
        windowStart = position;
        windowLength = length;
    }

    private int copy(ByteBuffer into, int wanted) {
        int from = (int) (position - windowStart);
        int count = Math.min(wanted, windowLength - from);
        into.put(window, from, count);
        return count;
    }

    @Override
    public long position() {
        return position;
    }

    @Override
    public SeekableByteChannel position(long newPosition) {
        position = newPosition;
        return this;
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public int write(ByteBuffer from) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long newSize) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return open;
    }

    @Override
    public void close() throws IOException {
        open = false;
        in.close();
    }

    /** What dfs-core calls the file in its messages. */
    @Override
    public String toString() {
        return name;
    }
}
