package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells whether bytes follow the last whole step, with no knowledge of the format: the file then reads as well without. */
final class Tail {
    /** A file with no step may end with the four bytes that open its dynamic data, or without them. */
    private static final int OPTIONAL_BYTES = 4;

    private Tail() {}

    static boolean exists(Path path, IDfsParameters parameters, int wholeSteps) {
        try (SeekableByteChannel whole = Files.newByteChannel(path)) {
            long shorter = whole.size() - 1 - (wholeSteps == 0 ? OPTIONAL_BYTES : 0);
            try (IDfsFile file = DfsFileFactory.dfsGenericOpen(new Start(whole, shorter), parameters)) {
                return Salvage.staticsEnd(file) && file.countTimeStepsOnDisk() == wholeSteps;
            } catch (DfsException e) {
                Salvage.requireDamage(e);
                return false;
            }
        } catch (IOException e) {
            throw new DfsException(path + ": cannot read: " + e, e);
        }
    }

    /** The first bytes of a channel. */
    private record Start(SeekableByteChannel whole, long size) implements SeekableByteChannel {
        @Override
        public int read(ByteBuffer into) throws IOException {
            long left = size - position();
            if (left <= 0) {
                return -1;
            }
            int limit = into.limit();
            int count = whole.read(into.limit((int) Math.min(limit, into.position() + left)));
            into.limit(limit);
            return count;
        }

        @Override
        public long position() throws IOException {
            return whole.position();
        }

        @Override
        public SeekableByteChannel position(long position) throws IOException {
            whole.position(position);
            return this;
        }

        @Override
        public int write(ByteBuffer from) {
            throw new NonWritableChannelException();
        }

        @Override
        public SeekableByteChannel truncate(long length) {
            throw new NonWritableChannelException();
        }

        @Override
        public boolean isOpen() {
            return whole.isOpen();
        }

        @Override
        public void close() throws IOException {
            whole.close();
        }
    }
}
