package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.file.Storage;
import io.dfs4j.eum.EumQuantity;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Writes a valid mesh as UTF-8 with the line ends of Windows, where MIKE runs, whatever the platform and locale. */
final class MeshWriter {
    private MeshWriter() {}

    static void write(MeshFile mesh, Path path) {
        try {
            boolean replacing = Files.exists(path);
            // The real path, so that a symbolic link stays one and the move stays on one disk.
            Path target = replacing ? path.toRealPath() : path.toAbsolutePath();
            if (replacing && !Files.isRegularFile(target)) {
                throw new FileSystemException(path.toString(), null, "it is not a regular file");
            }
            if (replacing && !Files.isWritable(target)) {
                throw new AccessDeniedException(path.toString());
            }
            Path temporary = target.resolveSibling(".dfs4j-" + UUID.randomUUID() + ".tmp");
            try {
                writeNew(mesh, temporary, replacing ? target : null);
                Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                discard(temporary);
            }
        } catch (IOException | UnsupportedOperationException e) {
            throw Storage.failure(path.toString(), "cannot write", e);
        }
    }

    private static void discard(Path temporary) {
        try {
            Files.deleteIfExists(temporary);
        } catch (IOException e) {
            LoggerFactory.getLogger(MeshWriter.class).warn("Cannot remove {}", temporary, e);
        }
    }

    private static void writeNew(MeshFile mesh, Path file, @Nullable Path replaced) throws IOException {
        try (SeekableByteChannel channel =
                Files.newByteChannel(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (replaced != null) {
                copyPermissions(replaced, file);
            }
            Writer out = new BufferedWriter(
                    new OutputStreamWriter(Channels.newOutputStream(channel), StandardCharsets.UTF_8));
            writeNodes(mesh, out);
            writeElements(mesh, out);
            out.flush();
            if (channel instanceof FileChannel onDisk) {
                onDisk.force(true);
            }
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(from, PosixFileAttributeView.class);
        try {
            if (view != null) {
                Files.setPosixFilePermissions(to, view.readAttributes().permissions());
            }
        } catch (FileSystemException e) {
            // Some shares have no permissions at all.
            LoggerFactory.getLogger(MeshWriter.class).debug("{} gets new permissions", from, e);
        }
    }

    private static void writeNodes(MeshFile mesh, Writer out) throws IOException {
        EumQuantity quantity = mesh.getEumQuantity();
        out.write(quantity.getItemInt() + " " + quantity.getUnitInt() + " " + mesh.getNumberOfNodes() + " "
                + mesh.getProjectionString() + "\r\n");
        for (int i = 0; i < mesh.getNumberOfNodes(); i++) {
            out.write(mesh.getNodeIds()[i] + " " + format(mesh.getX()[i]) + " " + format(mesh.getY()[i]) + " "
                    + format(mesh.getZ(i)) + " " + mesh.getCode()[i] + "\r\n");
        }
    }

    /** The JDK's digits tell a double from all others, but it gives a northing from 10,000 km on an exponent. */
    private static String format(double value) {
        return Math.abs(value) >= 1e7 && Math.abs(value) < 1e15
                ? BigDecimal.valueOf(value).toPlainString()
                : Double.toString(value);
    }

    private static void writeElements(MeshFile mesh, Writer out) throws IOException {
        Connectivity elements = mesh.getConnectivity();
        boolean mixed = elements.numbers.length > 3L * elements.size();
        out.write(elements.size() + (mixed ? " 4 25\r\n" : " 3 21\r\n"));
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < elements.size(); i++) {
            line.setLength(0);
            line.append(mesh.getElementIds()[i]);
            for (int k = elements.offsets[i]; k < elements.offsets[i + 1]; k++) {
                line.append(' ').append(elements.numbers[k]);
            }
            out.append(line.append(mixed && elements.getNodeCount(i) == 3 ? " 0\r\n" : "\r\n"));
        }
    }
}
