package io.dfs4j.dfs.internal.storage;

import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;

/** A caller's channel, with the DFS file at its position 0. */
public final class ChannelStorage extends Storage {
    private final SeekableByteChannel channel;

    public ChannelStorage(SeekableByteChannel channel) {
        super(nameOf(channel));
        this.channel = channel;
    }

    /** A channel that describes itself is called by that in messages. */
    private static String nameOf(SeekableByteChannel channel) {
        String text = channel.toString();
        return text.startsWith(channel.getClass().getName() + "@") ? "<channel>" : text;
    }

    public static int read(SeekableByteChannel channel, ByteBuffer into, long position) throws IOException {
        if (channel instanceof FileChannel file) {
            return file.read(into, position);
        }
        synchronized (channel) {
            return position >= channel.size() ? -1 : channel.position(position).read(into);
        }
    }

    public static int write(SeekableByteChannel channel, ByteBuffer from, long position) throws IOException {
        if (channel instanceof FileChannel file) {
            return file.write(from, position);
        }
        synchronized (channel) {
            return channel.position(position).write(from);
        }
    }

    /** A channel does not tell its mode, but one that only appends grows when its first byte is written again. */
    @Override
    public void clear() {
        long before = size();
        if (before == 0) {
            write(ByteBuffer.allocate(1), 0);
        }
        write(ByteBuffer.allocate(1), 0);
        if (size() > Math.max(before, 1)) {
            truncate(before);
            throw new DfsException(name() + ": the channel writes only at its end, so the header could never count the"
                    + " steps. Open it without APPEND");
        }
        if (before > 1) {
            truncate(0);
        }
    }

    @Override
    int readSome(ByteBuffer into, long position) throws IOException {
        return (int) shielded(channel, open -> read(open, into, position));
    }

    @Override
    void writeSome(ByteBuffer from, long position) throws IOException {
        shielded(channel, open -> write(open, from, position));
    }

    @Override
    long length() throws IOException {
        return shielded(channel, SeekableByteChannel::size);
    }

    @Override
    void cut(long length) throws IOException {
        shielded(channel, open -> open.truncate(length).size());
    }

    @Override
    void release() throws IOException {
        channel.close();
    }
}
