package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.slf4j.LoggerFactory;

/**
 * A file that appears whole or not at all, and never in the place of an input.
 *
 * <pre>{@code
 * try (OutputFile output = OutputFile.create(target, List.of(source), false)) {
 *     builder.createFile(output.getTemporaryPath());
 *     // write and close the file
 *     output.commit();
 * }
 * }</pre>
 *
 * <p>It is for one thread. Every failure is a {@link DfsException} that names the target.
 */
public final class OutputFile implements AutoCloseable {
    private final Path target;
    private final Path destination;
    private final Path temporary;
    private final boolean replace;
    private final Thread cleanUp = new Thread(this::discard);

    private OutputFile(Path target, Path destination, boolean replace) throws IOException {
        this.target = target;
        this.destination = destination;
        this.replace = replace;
        temporary = Files.createFile(destination.resolveSibling(".dfs4j-" + UUID.randomUUID() + ".tmp"));
        try {
            Runtime.getRuntime().addShutdownHook(cleanUp);
        } catch (IllegalStateException e) {
            LoggerFactory.getLogger(OutputFile.class).debug("Writing {} while the JVM shuts down", target, e);
        }
    }

    /**
     * {@return an empty temporary file beside the target}
     *
     * @param inputs files that the target must not be, by any name or link
     * @param replace whether an existing file may be replaced. It passes on its permissions, and a symbolic link is
     *     written through
     */
    public static OutputFile create(Path target, List<Path> inputs, boolean replace) {
        try {
            Path destination = target.toAbsolutePath();
            if (Files.exists(target)) {
                for (Path input : inputs) {
                    if (Files.exists(input) && Files.isSameFile(input, target)) {
                        throw new DfsException(
                                target + ": the output would replace the input " + input + "; choose another name");
                    }
                }
                if (!Files.isRegularFile(target)) {
                    throw new DfsException(target + ": cannot write, since it is a folder or a device");
                }
                destination = target.toRealPath();
            }
            if (!replace && Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new FileAlreadyExistsException(target.toString());
            }
            Path folder = destination.getParent();
            if (folder == null || !Files.isDirectory(folder)) {
                throw new DfsException(target + ": cannot write, since there is no folder " + folder);
            }
            return new OutputFile(target, destination, replace);
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    /** {@return where to write} The name does not end as the target's does. */
    public Path getTemporaryPath() {
        return temporary;
    }

    /** Forces the temporary file to the disk, and gives it the target's name. Close what writes to it first. */
    public void commit() {
        try {
            try (SeekableByteChannel channel = Files.newByteChannel(temporary, StandardOpenOption.WRITE)) {
                if (channel instanceof FileChannel file) {
                    file.force(true);
                }
            }
            if (replace && Files.exists(destination, LinkOption.NOFOLLOW_LINKS)) {
                keepPermissions();
                Files.move(temporary, destination, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } else {
                Files.move(temporary, destination);
            }
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    private void keepPermissions() {
        PosixFileAttributeView old = Files.getFileAttributeView(destination, PosixFileAttributeView.class);
        try {
            if (old != null) {
                Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
            }
        } catch (IOException e) {
            // Some shares have no permissions at all.
            LoggerFactory.getLogger(OutputFile.class).debug("{} gets new permissions", target, e);
        }
    }

    /** Deletes the temporary file, unless it was committed. So does a JVM that is told to stop before this call. */
    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException e) {
            LoggerFactory.getLogger(OutputFile.class).debug("Closing {} while the JVM shuts down", target, e);
        }
    }

    private void discard() {
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException e) {
            LoggerFactory.getLogger(OutputFile.class).warn("Cannot delete {}: {}", temporary, e.toString());
        }
    }

    private static DfsException failure(Path target, IOException e) {
        if (e instanceof FileAlreadyExistsException) {
            return new DfsException(target + " exists already", e);
        }
        String reason = e instanceof AccessDeniedException
                ? "permission denied"
                : e instanceof FileSystemException system
                        ? Objects.requireNonNullElse(system.getReason(), "its folder takes no file")
                        : e.toString();
        return new DfsException(target + ": cannot write: " + reason, e);
    }
}
