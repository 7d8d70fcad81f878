package io.dfs4j.dfs.internal.storage;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.pfs.internal.FileReplacement;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A file on any file system. An interrupt closes a FileChannel for all its threads, so the channel is opened again when
 * that happens, and the call goes on with the thread's interrupt status kept.
 */
public final class PathStorage extends Storage {
    private static final String MOVED = "the file was moved, deleted or replaced after it had been opened";

    private final Path path;
    private final Set<OpenOption> options;
    private volatile SeekableByteChannel channel;
    private volatile BasicFileAttributes opened;
    /** Why no call may reach the file any more, or null. */
    private @Nullable String ended;

    private PathStorage(String name, Path path, boolean writable, boolean create) throws IOException {
        super(name);
        this.path = path;
        options =
                writable ? Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE) : Set.of(StandardOpenOption.READ);
        if (create) {
            Set<OpenOption> first = new HashSet<>(options);
            first.addAll(List.of(StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING));
            channel = Files.newByteChannel(path, first);
            try {
                opened = attributes();
            } catch (IOException e) {
                channel.close();
                throw e;
            }
        } else {
            // In this order, a file that takes the name in between is seen as another, which is the safe mistake.
            opened = attributes();
            channel = Files.newByteChannel(path, options);
        }
    }

    public static Storage open(Path path, boolean writable) {
        try {
            return writable && !WorkingCopyStorage.editsInPlace(path)
                    ? WorkingCopyStorage.open(path)
                    : new PathStorage(path.toString(), path, writable, false);
        } catch (IOException | UnsupportedOperationException e) {
            throw failure(path.toString(), writable ? "cannot open for writing" : "cannot open", e);
        }
    }

    public static Storage create(Path path) {
        try {
            return WorkingCopyStorage.editsInPlace(path)
                    ? new PathStorage(path.toString(), path, true, true)
                    : WorkingCopyStorage.create(path);
        } catch (IOException | UnsupportedOperationException e) {
            throw failure(path.toString(), "cannot create", e);
        }
    }

    /** Opens a file for writing, under the name that messages are to give it. */
    static Storage edit(String name, Path path) throws IOException {
        return new PathStorage(name, path, true, false);
    }

    /** The fingerprint of the file that has a path now. */
    static Fingerprint fingerprint(Path path) throws IOException {
        PathStorage file = new PathStorage(path.toString(), path, false, false);
        try {
            return Fingerprint.of(file);
        } finally {
            file.release();
        }
    }

    /** A file name as a path of the default file system. */
    public static Path path(String fileName) {
        try {
            return Path.of(fileName);
        } catch (InvalidPathException e) {
            throw failure(fileName, "not a file name", e);
        }
    }

    private BasicFileAttributes attributes() throws IOException {
        return Files.readAttributes(path, BasicFileAttributes.class);
    }

    /**
     * Whether the path still leads to this file. Windows gives files no key, and hands the time of creation on to a
     * file that takes another's name, so there the content has to tell.
     */
    private boolean isAtPath(Supplier<Fingerprint> content) throws IOException {
        Object key = opened.fileKey();
        return key != null ? key.equals(attributes().fileKey()) : content.get().equals(fingerprint(path));
    }

    private void requireAtPath(Fingerprint content) throws IOException {
        try {
            if (!isAtPath(() -> content)) {
                throw new IOException(MOVED);
            }
        } catch (NoSuchFileException e) {
            throw new IOException(MOVED, e);
        }
    }

    @Override
    public @Nullable Storage successor() {
        try {
            return isAtPath(() -> Fingerprint.of(this)) ? null : new PathStorage(name(), path, false, false);
        } catch (NoSuchFileException e) {
            return null;
        } catch (IOException e) {
            throw failure(name(), "cannot see whether the file has been replaced", e);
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
        if (ended != null) {
            throw new IOException(ended, cause);
        }
        if (channel == broken) {
            // With the channel closed, there is no content to compare.
            if (!Files.exists(path) || !mark(opened).equals(mark(attributes()))) {
                throw new IOException("an interrupt closed the file, and it has since been moved or replaced", cause);
            }
            channel = Files.newByteChannel(path, options);
        }
    }

    private static Object mark(BasicFileAttributes file) {
        return Objects.requireNonNullElseGet(file.fileKey(), file::creationTime);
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
    long length() throws IOException {
        return call(SeekableByteChannel::size);
    }

    @Override
    void cut(long length) throws IOException {
        call(open -> open.truncate(length).size());
    }

    @Override
    synchronized void release() throws IOException {
        ended = ended == null ? "the file was closed" : ended;
        channel.close();
    }

    @Override
    public void replace(Consumer<Storage> content, Runnable afterwards) {
        Fingerprint old = Fingerprint.of(this);
        try {
            requireAtPath(old);
            try (FileReplacement replacement = FileReplacement.begin(path, true)) {
                Fingerprint fresh = fill(replacement.temporary(), content);
                commit(replacement, old, fresh, afterwards);
            }
        } catch (IOException e) {
            throw failure(name(), "cannot rewrite the file with its new header, so it keeps the old one", e);
        }
    }

    private Fingerprint fill(Path temporary, Consumer<Storage> content) throws IOException {
        Storage copy = edit(name() + " (its temporary copy)", temporary);
        try {
            content.accept(copy);
            Fingerprint fresh = Fingerprint.of(copy);
            copy.release();
            return fresh;
        } catch (RuntimeException | Error e) {
            copy.closeAfter(e);
            throw e;
        }
    }

    /**
     * Windows does not replace an open file, so the channel is closed for the move. It is opened again only on a file
     * that is known to be the old or the new one, since a write at the offsets of the other would ruin it.
     */
    private synchronized void commit(
            FileReplacement replacement, Fingerprint old, Fingerprint fresh, Runnable afterwards) throws IOException {
        ended = "the file was given up when its header was rewritten; open it again";
        try {
            channel.close();
            replacement.commit(() -> requireAtPath(old));
        } catch (IOException | DfsException e) {
            try {
                requireAtPath(old);
                // Else nothing tells whether the move took effect.
                if (opened.fileKey() != null || !old.equals(fresh)) {
                    resume(old, () -> {});
                }
            } catch (IOException | DfsException again) {
                e.addSuppressed(again);
            }
            if (ended == null) {
                throw e;
            }
            throw failure(
                    name(), "cannot rewrite the file with its new header; it is whole, with the one or the other", e);
        }
        try {
            resume(fresh, afterwards);
        } catch (IOException | DfsException e) {
            throw failure(name(), "the file has its new header, but cannot be opened again", e);
        }
    }

    private void resume(Fingerprint expected, Runnable afterwards) throws IOException {
        String given = ended;
        try {
            opened = attributes();
            channel = Files.newByteChannel(path, options);
            ended = null;
            if (!Fingerprint.of(this).equals(expected)) {
                throw new IOException(MOVED);
            }
            afterwards.run();
        } catch (IOException | RuntimeException | Error e) {
            ended = given;
            closeAfter(e);
            throw e;
        }
    }
}
