package io.dfs4j.dfs;

import io.dfs4j.dfs.dfs123.Dfs1File;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.Dfs3File;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.internal.convert.ConvertedFile;
import io.dfs4j.dfs.internal.file.GenericFile;
import io.dfs4j.dfs.internal.file.OpenFile;
import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.internal.storage.ChannelStorage;
import io.dfs4j.dfs.internal.storage.PathStorage;
import io.dfs4j.dfs.internal.storage.Storage;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsFileMode;
import io.dfs4j.dfs.model.DfsParameters;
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
        return new DfsParameters();
    }

    /** {@return any DFS file, in read, edit or append mode} */
    public static IDfsFile dfsGenericOpen(Path path, DfsFileMode mode, IDfsParameters parameters) {
        if (mode == DfsFileMode.CLOSED) {
            throw new IllegalArgumentException("Expected read, edit or append mode for " + path + ", but got " + mode);
        }
        return open(PathStorage.open(path, mode.isEditable()), mode, parameters);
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
        return open(new ChannelStorage(channel), DfsFileMode.READ, parameters);
    }

    private static IDfsFile open(Storage storage, DfsFileMode mode, IDfsParameters parameters) {
        return new GenericFile(ConvertedFile.chain(OpenFile.open(storage, mode, parameters), parameters));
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

    /** {@return a dfs1 file, opened to read} */
    public static Dfs1File dfs1FileOpen(Path path) {
        return dfs1FileOpen(path, createDefaultParameters());
    }

    /** {@return a dfs1 file, opened to read} */
    public static Dfs1File dfs1FileOpen(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(path, parameters), Dfs1File::new);
    }

    /** {@return a dfs1 file, opened to read} */
    public static Dfs1File dfs1FileOpen(String fileName) {
        return dfs1FileOpen(fileName, createDefaultParameters());
    }

    /** {@return a dfs1 file, opened to read} */
    public static Dfs1File dfs1FileOpen(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(fileName, parameters), Dfs1File::new);
    }

    /** {@return a dfs1 file, opened to edit, with the cursor on the first record} */
    public static Dfs1File dfs1FileOpenEdit(Path path) {
        return dfs1FileOpenEdit(path, createDefaultParameters());
    }

    /** {@return a dfs1 file, opened to edit, with the cursor on the first record} */
    public static Dfs1File dfs1FileOpenEdit(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenEdit(path, parameters), Dfs1File::new);
    }

    /** {@return a dfs1 file, opened to edit, with the cursor on the first record} */
    public static Dfs1File dfs1FileOpenEdit(String fileName) {
        return dfs1FileOpenEdit(fileName, createDefaultParameters());
    }

    /** {@return a dfs1 file, opened to edit, with the cursor on the first record} */
    public static Dfs1File dfs1FileOpenEdit(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenEdit(fileName, parameters), Dfs1File::new);
    }

    /** {@return a dfs1 file, opened to append, with the cursor after the last record} */
    public static Dfs1File dfs1FileOpenAppend(Path path) {
        return dfs1FileOpenAppend(path, createDefaultParameters());
    }

    /** {@return a dfs1 file, opened to append, with the cursor after the last record} */
    public static Dfs1File dfs1FileOpenAppend(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenAppend(path, parameters), Dfs1File::new);
    }

    /** {@return a dfs1 file, opened to append, with the cursor after the last record} */
    public static Dfs1File dfs1FileOpenAppend(String fileName) {
        return dfs1FileOpenAppend(fileName, createDefaultParameters());
    }

    /** {@return a dfs1 file, opened to append, with the cursor after the last record} */
    public static Dfs1File dfs1FileOpenAppend(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenAppend(fileName, parameters), Dfs1File::new);
    }

    /** {@return a dfs1 file in read mode, from position 0 of a channel, which is closed with it} */
    public static Dfs1File dfs1StreamOpen(SeekableByteChannel channel) {
        return dfs1StreamOpen(channel, createDefaultParameters());
    }

    /** {@return a dfs1 file in read mode, from position 0 of a channel, which is closed with it} */
    public static Dfs1File dfs1StreamOpen(SeekableByteChannel channel, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(channel, parameters), Dfs1File::new);
    }

    /** {@return a dfs2 file, opened to read} */
    public static Dfs2File dfs2FileOpen(Path path) {
        return dfs2FileOpen(path, createDefaultParameters());
    }

    /** {@return a dfs2 file, opened to read} */
    public static Dfs2File dfs2FileOpen(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(path, parameters), Dfs2File::new);
    }

    /** {@return a dfs2 file, opened to read} */
    public static Dfs2File dfs2FileOpen(String fileName) {
        return dfs2FileOpen(fileName, createDefaultParameters());
    }

    /** {@return a dfs2 file, opened to read} */
    public static Dfs2File dfs2FileOpen(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(fileName, parameters), Dfs2File::new);
    }

    /** {@return a dfs2 file, opened to edit, with the cursor on the first record} */
    public static Dfs2File dfs2FileOpenEdit(Path path) {
        return dfs2FileOpenEdit(path, createDefaultParameters());
    }

    /** {@return a dfs2 file, opened to edit, with the cursor on the first record} */
    public static Dfs2File dfs2FileOpenEdit(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenEdit(path, parameters), Dfs2File::new);
    }

    /** {@return a dfs2 file, opened to edit, with the cursor on the first record} */
    public static Dfs2File dfs2FileOpenEdit(String fileName) {
        return dfs2FileOpenEdit(fileName, createDefaultParameters());
    }

    /** {@return a dfs2 file, opened to edit, with the cursor on the first record} */
    public static Dfs2File dfs2FileOpenEdit(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenEdit(fileName, parameters), Dfs2File::new);
    }

    /** {@return a dfs2 file, opened to append, with the cursor after the last record} */
    public static Dfs2File dfs2FileOpenAppend(Path path) {
        return dfs2FileOpenAppend(path, createDefaultParameters());
    }

    /** {@return a dfs2 file, opened to append, with the cursor after the last record} */
    public static Dfs2File dfs2FileOpenAppend(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenAppend(path, parameters), Dfs2File::new);
    }

    /** {@return a dfs2 file, opened to append, with the cursor after the last record} */
    public static Dfs2File dfs2FileOpenAppend(String fileName) {
        return dfs2FileOpenAppend(fileName, createDefaultParameters());
    }

    /** {@return a dfs2 file, opened to append, with the cursor after the last record} */
    public static Dfs2File dfs2FileOpenAppend(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenAppend(fileName, parameters), Dfs2File::new);
    }

    /** {@return a dfs2 file in read mode, from position 0 of a channel, which is closed with it} */
    public static Dfs2File dfs2StreamOpen(SeekableByteChannel channel) {
        return dfs2StreamOpen(channel, createDefaultParameters());
    }

    /** {@return a dfs2 file in read mode, from position 0 of a channel, which is closed with it} */
    public static Dfs2File dfs2StreamOpen(SeekableByteChannel channel, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(channel, parameters), Dfs2File::new);
    }

    /** {@return a dfs3 file, opened to read} */
    public static Dfs3File dfs3FileOpen(Path path) {
        return dfs3FileOpen(path, createDefaultParameters());
    }

    /** {@return a dfs3 file, opened to read} */
    public static Dfs3File dfs3FileOpen(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(path, parameters), Dfs3File::new);
    }

    /** {@return a dfs3 file, opened to read} */
    public static Dfs3File dfs3FileOpen(String fileName) {
        return dfs3FileOpen(fileName, createDefaultParameters());
    }

    /** {@return a dfs3 file, opened to read} */
    public static Dfs3File dfs3FileOpen(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(fileName, parameters), Dfs3File::new);
    }

    /** {@return a dfs3 file, opened to edit, with the cursor on the first record} */
    public static Dfs3File dfs3FileOpenEdit(Path path) {
        return dfs3FileOpenEdit(path, createDefaultParameters());
    }

    /** {@return a dfs3 file, opened to edit, with the cursor on the first record} */
    public static Dfs3File dfs3FileOpenEdit(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenEdit(path, parameters), Dfs3File::new);
    }

    /** {@return a dfs3 file, opened to edit, with the cursor on the first record} */
    public static Dfs3File dfs3FileOpenEdit(String fileName) {
        return dfs3FileOpenEdit(fileName, createDefaultParameters());
    }

    /** {@return a dfs3 file, opened to edit, with the cursor on the first record} */
    public static Dfs3File dfs3FileOpenEdit(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenEdit(fileName, parameters), Dfs3File::new);
    }

    /** {@return a dfs3 file, opened to append, with the cursor after the last record} */
    public static Dfs3File dfs3FileOpenAppend(Path path) {
        return dfs3FileOpenAppend(path, createDefaultParameters());
    }

    /** {@return a dfs3 file, opened to append, with the cursor after the last record} */
    public static Dfs3File dfs3FileOpenAppend(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenAppend(path, parameters), Dfs3File::new);
    }

    /** {@return a dfs3 file, opened to append, with the cursor after the last record} */
    public static Dfs3File dfs3FileOpenAppend(String fileName) {
        return dfs3FileOpenAppend(fileName, createDefaultParameters());
    }

    /** {@return a dfs3 file, opened to append, with the cursor after the last record} */
    public static Dfs3File dfs3FileOpenAppend(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenAppend(fileName, parameters), Dfs3File::new);
    }

    /** {@return a dfs3 file in read mode, from position 0 of a channel, which is closed with it} */
    public static Dfs3File dfs3StreamOpen(SeekableByteChannel channel) {
        return dfs3StreamOpen(channel, createDefaultParameters());
    }

    /** {@return a dfs3 file in read mode, from position 0 of a channel, which is closed with it} */
    public static Dfs3File dfs3StreamOpen(SeekableByteChannel channel, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(channel, parameters), Dfs3File::new);
    }

    /** {@return a dfsu file, opened to read} */
    public static DfsuFile dfsuFileOpen(Path path) {
        return dfsuFileOpen(path, createDefaultParameters());
    }

    /** {@return a dfsu file, opened to read} */
    public static DfsuFile dfsuFileOpen(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(path, parameters), DfsuFile::new);
    }

    /** {@return a dfsu file, opened to read} */
    public static DfsuFile dfsuFileOpen(String fileName) {
        return dfsuFileOpen(fileName, createDefaultParameters());
    }

    /** {@return a dfsu file, opened to read} */
    public static DfsuFile dfsuFileOpen(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(fileName, parameters), DfsuFile::new);
    }

    /** {@return a dfsu file, opened to edit, with the cursor on the first record} */
    public static DfsuFile dfsuFileOpenEdit(Path path) {
        return dfsuFileOpenEdit(path, createDefaultParameters());
    }

    /** {@return a dfsu file, opened to edit, with the cursor on the first record} */
    public static DfsuFile dfsuFileOpenEdit(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenEdit(path, parameters), DfsuFile::new);
    }

    /** {@return a dfsu file, opened to edit, with the cursor on the first record} */
    public static DfsuFile dfsuFileOpenEdit(String fileName) {
        return dfsuFileOpenEdit(fileName, createDefaultParameters());
    }

    /** {@return a dfsu file, opened to edit, with the cursor on the first record} */
    public static DfsuFile dfsuFileOpenEdit(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenEdit(fileName, parameters), DfsuFile::new);
    }

    /** {@return a dfsu file, opened to append, with the cursor after the last record} */
    public static DfsuFile dfsuFileOpenAppend(Path path) {
        return dfsuFileOpenAppend(path, createDefaultParameters());
    }

    /** {@return a dfsu file, opened to append, with the cursor after the last record} */
    public static DfsuFile dfsuFileOpenAppend(Path path, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenAppend(path, parameters), DfsuFile::new);
    }

    /** {@return a dfsu file, opened to append, with the cursor after the last record} */
    public static DfsuFile dfsuFileOpenAppend(String fileName) {
        return dfsuFileOpenAppend(fileName, createDefaultParameters());
    }

    /** {@return a dfsu file, opened to append, with the cursor after the last record} */
    public static DfsuFile dfsuFileOpenAppend(String fileName, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpenAppend(fileName, parameters), DfsuFile::new);
    }

    /** {@return a dfsu file in read mode, from position 0 of a channel, which is closed with it} */
    public static DfsuFile dfsuStreamOpen(SeekableByteChannel channel) {
        return dfsuStreamOpen(channel, createDefaultParameters());
    }

    /** {@return a dfsu file in read mode, from position 0 of a channel, which is closed with it} */
    public static DfsuFile dfsuStreamOpen(SeekableByteChannel channel, IDfsParameters parameters) {
        return ViewSupport.wrap(dfsGenericOpen(channel, parameters), DfsuFile::new);
    }

    /** {@return the whole of a {@code .mesh} file, which is closed again} */
    public static MeshFile meshFileRead(Path path) {
        return MeshFile.readMesh(path);
    }

    /** {@return the whole of a {@code .mesh} file, which is closed again} */
    public static MeshFile meshFileRead(String fileName) {
        return MeshFile.readMesh(fileName);
    }
}
