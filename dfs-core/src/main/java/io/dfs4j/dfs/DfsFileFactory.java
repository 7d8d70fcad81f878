package io.dfs4j.dfs;

import io.dfs4j.dfs.internal.file.ChannelStorage;
import io.dfs4j.dfs.internal.file.OpenFile;
import io.dfs4j.dfs.internal.file.Parameters;
import io.dfs4j.dfs.internal.file.PathStorage;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsParameters;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;

/**
 * Opens DFS files. Each kind can be opened to read, to edit or to append, by path or by name, with or without
 * {@link IDfsParameters}. The caller closes what it gets.
 *
 * <pre>{@code
 * try (IDfsFile file = DfsFileFactory.dfsGenericOpen("result.dfsu")) {
 *     double[] level = file.readTimeSeries(1, 4711)[0];
 * }
 * }</pre>
 *
 * <p>A file that cannot be opened is a {@link DfsException} that names it and the cause, and leaves no handle open.
 */
public final class DfsFileFactory {
    private DfsFileFactory() {}

    /** {@return new parameters with every choice at its default} */
    public static IDfsParameters createDefaultParameters() {
        return new Parameters();
    }

    /** {@return any DFS file, in read, edit or append mode} */
    public static IDfsFile dfsGenericOpen(Path path, DfsFileMode mode, IDfsParameters parameters) {
        if (mode == DfsFileMode.CLOSED) {
            throw new IllegalArgumentException("Expected read, edit or append mode for " + path + ", but got " + mode);
        }
        return OpenFile.open(PathStorage.open(path, mode.isEditable()), mode, parameters);
    }

    /** {@return any DFS file, in read, edit or append mode} */
    public static IDfsFile dfsGenericOpen(String fileName, DfsFileMode mode, IDfsParameters parameters) {
        return dfsGenericOpen(PathStorage.path(fileName), mode, parameters);
    }

    /**
     * {@return any DFS file in read mode, from position 0 of a channel} The channel is closed with the file, or at once
     * if it holds none. Messages call the file by the channel's {@code toString}, if it has one of its own.
     */
    public static IDfsFile dfsGenericOpen(SeekableByteChannel channel, IDfsParameters parameters) {
        return OpenFile.open(new ChannelStorage(channel), DfsFileMode.READ, parameters);
    }

    /** {@return the same as {@link #dfsGenericOpen(SeekableByteChannel, IDfsParameters)}, with default parameters} */
    public static IDfsFile dfsGenericOpen(SeekableByteChannel channel) {
        return dfsGenericOpen(channel, createDefaultParameters());
    }

    /** {@return any DFS file, opened to read} */
    public static IDfsFile dfsGenericOpen(Path path) {
        return dfsGenericOpen(path, createDefaultParameters());
    }

    /** {@return any DFS file, opened to read} */
    public static IDfsFile dfsGenericOpen(Path path, IDfsParameters parameters) {
        return dfsGenericOpen(path, DfsFileMode.READ, parameters);
    }

    /** {@return any DFS file, opened to read} */
    public static IDfsFile dfsGenericOpen(String fileName) {
        return dfsGenericOpen(fileName, createDefaultParameters());
    }

    /** {@return any DFS file, opened to read} */
    public static IDfsFile dfsGenericOpen(String fileName, IDfsParameters parameters) {
        return dfsGenericOpen(fileName, DfsFileMode.READ, parameters);
    }

    /** {@return any DFS file, opened to edit, with the cursor on the first record} */
    public static IDfsFile dfsGenericOpenEdit(Path path) {
        return dfsGenericOpenEdit(path, createDefaultParameters());
    }

    /** {@return any DFS file, opened to edit, with the cursor on the first record} */
    public static IDfsFile dfsGenericOpenEdit(Path path, IDfsParameters parameters) {
        return dfsGenericOpen(path, DfsFileMode.EDIT, parameters);
    }

    /** {@return any DFS file, opened to edit, with the cursor on the first record} */
    public static IDfsFile dfsGenericOpenEdit(String fileName) {
        return dfsGenericOpenEdit(fileName, createDefaultParameters());
    }

    /** {@return any DFS file, opened to edit, with the cursor on the first record} */
    public static IDfsFile dfsGenericOpenEdit(String fileName, IDfsParameters parameters) {
        return dfsGenericOpen(fileName, DfsFileMode.EDIT, parameters);
    }

    /** {@return any DFS file, opened to append, with the cursor after the last record} */
    public static IDfsFile dfsGenericOpenAppend(Path path) {
        return dfsGenericOpenAppend(path, createDefaultParameters());
    }

    /** {@return any DFS file, opened to append, with the cursor after the last record} */
    public static IDfsFile dfsGenericOpenAppend(Path path, IDfsParameters parameters) {
        return dfsGenericOpen(path, DfsFileMode.APPEND, parameters);
    }

    /** {@return any DFS file, opened to append, with the cursor after the last record} */
    public static IDfsFile dfsGenericOpenAppend(String fileName) {
        return dfsGenericOpenAppend(fileName, createDefaultParameters());
    }

    /** {@return any DFS file, opened to append, with the cursor after the last record} */
    public static IDfsFile dfsGenericOpenAppend(String fileName, IDfsParameters parameters) {
        return dfsGenericOpen(fileName, DfsFileMode.APPEND, parameters);
    }
}
