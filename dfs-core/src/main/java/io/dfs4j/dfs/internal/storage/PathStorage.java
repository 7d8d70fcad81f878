package io.dfs4j.dfs.internal.storage;

import io.dfs4j.pfs.internal.FileReplacement;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file on any file system. An interrupt closes a FileChannel for all its threads, so the channel is opened again when
 * that happens, and the call goes on with the thread's interrupt status kept.
 */
public final class PathStorage extends Storage {
    private final Path path;
    private final Set<OpenOption> options;
    private volatile SeekableByteChannel channel;
    private @Nullable Object identity;
    private boolean closed;

    private PathStorage(String name, Path path, boolean writable, OpenOption... creation) {
        super(name);
        this.path = path;
        options =
                writable ? Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE) : Set.of(StandardOpenOption.READ);
        Set<OpenOption> first = new HashSet<>(options);
        first.addAll(List.of(creation));
        try {
            channel = Files.newByteChannel(path, first);
        } catch (IOException | UnsupportedOperationException e) {
            throw failure(
                    name,
                    creation.length > 0 ? "cannot create" : writable ? "cannot open for writing" : "cannot open",
                    e);
        }
        identity = identify();
    }

    public static Storage open(Path path, boolean writable) {
        return new PathStorage(path.toString(), path, writable);
    }

    public static Storage create(Path path) {
        return new PathStorage(
                path.toString(), path, true, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING);
    }

    /** A file name as a path of the default file system. */
    public static Path path(String fileName) {
        try {
            return Path.of(fileName);
        } catch (InvalidPathException e) {
            throw failure(fileName, "not a file name", e);
        }
    }

    /** What tells this file from another that takes its name; null if it is gone. */
    private @Nullable Object identify() {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return attributes.fileKey() != null ? attributes.fileKey() : attributes.creationTime();
        } catch (IOException e) {
            return null;
        }
    }

    private long call(Call call) throws IOException {
        boolean interrupted = false;
        try {
            while (true) {
                interrupted |= Thread.interrupted();
                SeekableByteChannel current = channel;
                try {
                    return call.on(current);
                } catch (ClosedChannelException e) {
                    reopen(current, e);
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private synchronized void reopen(SeekableByteChannel broken, ClosedChannelException cause) throws IOException {
        if (closed) {
            throw new IOException("the file was closed", cause);
        }
        if (channel == broken) {
            if (identity == null || !identity.equals(identify())) {
                throw new IOException("an interrupt closed the file, and it has since been moved or replaced", cause);
            }
            channel = Files.newByteChannel(path, options);
        }
    }

    @Override
    int readSome(ByteBuffer into, long position) throws IOException {
        int start = into.position();
        return (int) call(open -> ChannelStorage.read(open, into.position(start), position));
    }

    @Override
    void writeSome(ByteBuffer from, long position) throws IOException {
        int start = from.position();
        call(open -> ChannelStorage.write(open, from.position(start), position));
    }

    @Override
    public long length() throws IOException {
        return call(SeekableByteChannel::size);
    }

    @Override
    void cut(long length) throws IOException {
        call(open -> open.truncate(length).size());
    }

    @Override
    public synchronized void release() throws IOException {
        closed = true;
        channel.close();
    }

    @Override
    public void replace(Consumer<Storage> content) {
        try (FileReplacement replacement = FileReplacement.begin(path, true)) {
            PathStorage copy = new PathStorage(name() + " (its temporary copy)", replacement.temporary(), true);
            try {
                content.accept(copy);
            } catch (RuntimeException | Error e) {
                copy.closeAfter(e);
                throw e;
            }
            copy.release();
            commit(replacement);
        } catch (IOException e) {
            throw failure(name(), "cannot rewrite the file with its new header, so it keeps the old one", e);
        }
    }

    /** Windows does not replace an open file, so the channel is closed for the move and opened again either way. */
    private synchronized void commit(FileReplacement replacement) throws IOException {
        channel.close();
        try {
            replacement.commit();
        } finally {
            identity = identify();
            channel = Files.newByteChannel(path, options);
        }
    }
}
