package io.dfs4j.dfs.internal.storage;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.UUID;
import org.slf4j.LoggerFactory;

/** New content for a file: written beside it, and moved into place only when whole. Closing drops what was not moved. */
public final class Replacement implements AutoCloseable {
    private final Path target;
    private final Path temporary;

    public Replacement(Path path) throws IOException {
        boolean replacing = Files.exists(path);
        // The real path, so that a symbolic link stays one and the move stays on one disk.
        target = replacing ? path.toRealPath() : path.toAbsolutePath();
        if (replacing && !Files.isRegularFile(target)) {
            throw new FileSystemException(path.toString(), null, "it is not a regular file");
        }
        if (replacing && !Files.isWritable(target)) {
            throw new AccessDeniedException(path.toString());
        }
        temporary = Files.createFile(target.resolveSibling(".dfs4j-" + UUID.randomUUID() + ".tmp"));
        if (replacing) {
            copyOwnership();
        }
    }

    /** An empty file with the permissions of the old one. Close it before the commit. */
    public Path temporary() {
        return temporary;
    }

    private void copyOwnership() {
        PosixFileAttributeView source = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (source == null) {
            return;
        }
        try {
            PosixFileAttributes old = source.readAttributes();
            PosixFileAttributeView copy = Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
            copy.setPermissions(old.permissions());
            copy.setGroup(old.group());
            copy.setOwner(old.owner());
        } catch (IOException e) {
            // Only root can give a file away, and some shares have no permissions at all.
            LoggerFactory.getLogger(Replacement.class).debug("{} gets a new owner or permissions", target, e);
        }
    }

    public void commit() throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(temporary, StandardOpenOption.WRITE)) {
            Storage.shielded(channel, open -> {
                if (open instanceof FileChannel file) {
                    file.force(true);
                }
                return 0;
            });
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException e) {
            LoggerFactory.getLogger(Replacement.class).warn("Cannot remove {}", temporary, e);
        }
    }
}
