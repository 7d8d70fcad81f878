package io.dfs4j.dfs;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.MappedByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.WritableByteChannel;

/** An open file of a {@link FailingDisk}. */
final class FailingChannel extends FileChannel {
    private final FailingDisk disk;
    private final FileChannel real;

    FailingChannel(FailingDisk disk, FileChannel real) {
        this.disk = disk;
        this.real = real;
    }

    @Override
    public int read(ByteBuffer into) throws IOException {
        return disk.call("read", into, () -> real.read(into));
    }

    @Override
    public int read(ByteBuffer into, long position) throws IOException {
        return disk.call("read", into, () -> real.read(into, position));
    }

    @Override
    public long read(ByteBuffer[] into, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public int write(ByteBuffer from) throws IOException {
        return disk.call("write", from, () -> real.write(from));
    }

    @Override
    public int write(ByteBuffer from, long position) throws IOException {
        return disk.call("write", from, () -> real.write(from, position));
    }

    @Override
    public long write(ByteBuffer[] from, int offset, int length) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferTo(long position, long count, WritableByteChannel target) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long transferFrom(ReadableByteChannel source, long position, long count) {
        throw new UnsupportedOperationException();
    }

    @Override
    public MappedByteBuffer map(MapMode mode, long position, long size) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock lock(long position, long size, boolean shared) {
        throw new UnsupportedOperationException();
    }

    @Override
    public FileLock tryLock(long position, long size, boolean shared) {
        throw new UnsupportedOperationException();
    }

    @Override
    public long position() throws IOException {
        return real.position();
    }

    @Override
    public FileChannel position(long position) throws IOException {
        real.position(position);
        return this;
    }

    @Override
    public long size() throws IOException {
        return disk.call("size", this, real::size);
    }

    @Override
    public FileChannel truncate(long size) throws IOException {
        disk.call("truncate", this, () -> real.truncate(size));
        return this;
    }

    @Override
    public void force(boolean metaData) throws IOException {
        disk.call("force", this, () -> {
            real.force(metaData);
            return null;
        });
    }

    /** As close(2) does, it gives up the file even if it reports a failure. */
    @Override
    protected void implCloseChannel() throws IOException {
        real.close();
        disk.call("close", this, () -> null);
    }
}
