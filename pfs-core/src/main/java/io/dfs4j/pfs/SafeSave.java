package io.dfs4j.pfs;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;
import org.slf4j.LoggerFactory;

/** Replaces a file in one step, so that it is at all times either the old one or the new one, whole. */
final class SafeSave {
    private static final int MAX_LINKS = 40;

    /** The last step of a save, apart so that a test can make it fail. */
    interface Move {
        void apply(Path from, Path to) throws IOException;
    }

    private SafeSave() {}

    static void save(Path file, String text, TextEncoding encoding) {
        save(file, text, encoding, SafeSave::move);
    }

    static void save(Path file, String text, TextEncoding encoding, Move move) {
        try {
            replace(followLinks(file.toAbsolutePath()), encoding.encode(text, file), move);
        } catch (IOException e) {
            throw PFSException.of("save", file, e);
        }
    }

    private static void replace(Path target, byte[] bytes, Move move) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isRegularFile(target)) {
            throw new IOException("it is not a regular file");
        }
        // A move would replace a read-only file without complaint.
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        }
        Path temporary = target.resolveSibling(
                ".pfs-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        SeekableByteChannel channel = Files.newByteChannel(temporary, CREATE_NEW, WRITE);
        try {
            try (channel) {
                if (exists) {
                    copyAccess(target, temporary);
                }
                ByteBuffer content = ByteBuffer.wrap(bytes);
                while (content.hasRemaining()) {
                    channel.write(content);
                }
                if (channel instanceof FileChannel onDisk) {
                    onDisk.force(true);
                }
            }
            move.apply(temporary, target);
        } catch (IOException | RuntimeException e) {
            try {
                Files.deleteIfExists(temporary);
            } catch (IOException cleanup) {
                e.addSuppressed(cleanup);
            }
            throw e;
        }
    }

    private static void move(Path from, Path to) throws IOException {
        try {
            Files.move(from, to, ATOMIC_MOVE, REPLACE_EXISTING);
        } catch (AtomicMoveNotSupportedException e) {
            Files.move(from, to, REPLACE_EXISTING);
        }
    }

    /** Unlike {@code toRealPath}, this also follows a link to a file that is not there yet. */
    private static Path followLinks(Path file) throws IOException {
        Path target = file;
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("its symbolic links form a loop");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static void copyAccess(Path from, Path to) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(to, AclFileAttributeView.class);
        if (posix != null) {
            PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
            // Some shares refuse any change of permissions, and give every file the same ones.
            if (!old.permissions().equals(posix.readAttributes().permissions())) {
                posix.setPermissions(old.permissions());
            }
            try {
                posix.setGroup(old.group());
                posix.setOwner(old.owner());
            } catch (IOException e) {
                LoggerFactory.getLogger(PFSFile.class).debug("{} gets the user who saves it as its owner", from, e);
            }
        } else if (acl != null) {
            acl.setAcl(
                    Files.getFileAttributeView(from, AclFileAttributeView.class).getAcl());
        }
    }
}
