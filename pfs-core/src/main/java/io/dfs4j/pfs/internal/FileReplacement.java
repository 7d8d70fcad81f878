package io.dfs4j.pfs.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.LoggerFactory;

/**
 * New content for a path. It is written beside the file and moved into place when whole, so that the path has at all
 * times the old file or the new one. Closing drops what was not moved.
 *
 * <p>Symbolic links are written through, a read-only file is refused, and the old file's permissions, group and owner
 * pass to the new one. An interrupt stops nothing.
 */
public final class FileReplacement implements AutoCloseable {
    private static final int MAX_LINKS = 40;

    /** Some calls of the file system. */
    public interface Step {
        /** Makes the calls. */
        void run() throws IOException;
    }

    private final Path target;
    private final Path temporary;
    private final boolean mayExist;
    private volatile boolean onlyCopy;

    private FileReplacement(Path target, boolean mayExist) {
        this.target = target;
        this.mayExist = mayExist;
        temporary = temporaryBeside(target);
    }

    /**
     * {@return a replacement whose temporary file exists and is empty}
     *
     * @param mayExist false to refuse a path that is taken, now or at the commit, with a FileAlreadyExistsException
     */
    public static FileReplacement begin(Path path, boolean mayExist) throws IOException {
        Path target = followLinks(path.toAbsolutePath());
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is a folder or a device, not a regular file");
        }
        if (!mayExist && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(path.toString());
        }
        // A move would replace a read-only file without complaint.
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString());
        }
        FileReplacement replacement = new FileReplacement(target, mayExist);
        try {
            Files.createFile(replacement.temporary);
            if (exists) {
                FileAccess.copyForWriting(target, replacement.temporary);
            }
            return replacement;
        } catch (IOException | RuntimeException | Error e) {
            replacement.close();
            throw e;
        }
    }

    /** A secure generator would take long to start, and is not needed: the file is created only if its name is free. */
    private static Path temporaryBeside(Path file) {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        return file.resolveSibling(".dfs4j-" + new UUID(random.nextLong(), random.nextLong()) + ".tmp");
    }

    /** {@return whether a path is one of the operating system, and not of a zip file, a cloud store or the like} */
    public static boolean isNative(Path path) {
        return path.getFileSystem().provider().getScheme().equals("file");
    }

    /** Unlike {@code toRealPath}, this also follows a link to a file that is not there yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; isLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    /** {@code Files.isSymbolicLink} says no when the disk fails, and the link would then be replaced. */
    private static boolean isLink(Path file) throws IOException {
        try {
            return attributes(file).isSymbolicLink();
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    private static BasicFileAttributes attributes(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    }

    /** {@return where to write} Close what writes to it before the commit. */
    public Path temporary() {
        return temporary;
    }

    /** Forces the new content to the disk and moves it into place. */
    public void commit() throws IOException {
        commit(() -> {});
    }

    /** The same, with a check that runs just before each try of the move, and can refuse it. */
    public void commit(Step check) throws IOException {
        // Elsewhere there is no disk to force, and opening a file for writing may empty it.
        if (isNative(temporary)) {
            HeldFileRetry.run(this::force);
        }
        boolean replacing = mayExist && !Files.notExists(target);
        if (replacing) {
            FileAccess.copy(target, temporary);
        }
        BasicFileAttributes fresh = attributes(temporary);
        try {
            HeldFileRetry.run(() -> {
                check.run();
                move(fresh);
            });
        } catch (IOException e) {
            onlyCopy = replacing && Files.notExists(target) && Files.exists(temporary);
            throw onlyCopy
                    ? new IOException(
                            IoFailures.reason(e) + "; the old file is gone, and the new one is " + temporary, e)
                    : e;
        }
    }

    private void force() throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(temporary, StandardOpenOption.WRITE)) {
            if (channel instanceof FileChannel file) {
                file.force(true);
            }
        }
    }

    private void move(BasicFileAttributes fresh) throws IOException {
        try {
            if (mayExist) {
                moveOver();
            } else {
                Files.move(temporary, target);
            }
        } catch (IOException e) {
            // On NFS a move that took effect can report a failure: see rename(2).
            if (!Files.notExists(temporary) || !isAtTarget(fresh)) {
                throw e;
            }
        }
    }

    private void moveOver() throws IOException {
        try {
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (AtomicMoveNotSupportedException e) {
            Files.move(temporary, target, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private boolean isAtTarget(BasicFileAttributes fresh) {
        try {
            BasicFileAttributes found = attributes(target);
            return fresh.fileKey() != null
                    ? fresh.fileKey().equals(found.fileKey())
                    : fresh.size() == found.size() && fresh.lastModifiedTime().equals(found.lastModifiedTime());
        } catch (IOException e) {
            return false;
        }
    }

    /** Deletes the temporary file if it is still there. Another thread may call it. */
    @Override
    public void close() {
        try {
            if (!onlyCopy && !Files.notExists(temporary)) {
                HeldFileRetry.run(() -> Files.deleteIfExists(temporary));
            }
        } catch (IOException e) {
            LoggerFactory.getLogger(FileReplacement.class)
                    .warn("Cannot delete {}: {}", temporary, IoFailures.reason(e));
        }
    }
}
