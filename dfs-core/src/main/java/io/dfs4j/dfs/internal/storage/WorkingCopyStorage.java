package io.dfs4j.dfs.internal.storage;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.pfs.internal.FileReplacement;
import io.dfs4j.pfs.internal.IoFailures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A file of a provider that cannot edit in place: that of zip files, for one, empties a file which is opened for
 * writing. The work is done on a copy in the system's temporary folder, which replaces the file when it is closed.
 */
final class WorkingCopyStorage extends Storage {
    private final Path path;
    private final Path local;
    private final Storage copy;
    /** Null for a new file, which takes the place of whatever is there. */
    private final @Nullable Fingerprint original;

    private boolean changed;

    private WorkingCopyStorage(Path path, @Nullable Fingerprint original) throws IOException {
        super(path.toString());
        this.path = path;
        this.original = original;
        local = Files.createTempFile("dfs4j-", ".tmp");
        try {
            if (original != null) {
                transfer(path, local);
            }
            copy = PathStorage.edit(name(), local);
        } catch (IOException | RuntimeException | Error e) {
            Files.deleteIfExists(local);
            throw e;
        }
    }

    static Storage open(Path path) throws IOException {
        return new WorkingCopyStorage(path, PathStorage.fingerprint(path));
    }

    static Storage create(Path path) throws IOException {
        return new WorkingCopyStorage(path, null);
    }

    /** No provider says so, and trying it on the file itself could empty that, so it is tried on one beside it. */
    static boolean editsInPlace(Path path) throws IOException {
        if (FileReplacement.isNative(path)) {
            return true;
        }
        try (FileReplacement trial = FileReplacement.begin(path, true)) {
            Files.write(trial.temporary(), new byte[1]);
            try (SeekableByteChannel channel =
                    Files.newByteChannel(trial.temporary(), StandardOpenOption.READ, StandardOpenOption.WRITE)) {
                return shielded(channel, SeekableByteChannel::size) == 1;
            } catch (UnsupportedOperationException e) {
                return false;
            }
        }
    }

    private static void transfer(Path from, Path to) throws IOException {
        try (OutputStream out = Files.newOutputStream(to)) {
            Files.copy(from, out);
        }
    }

    @Override
    int readSome(ByteBuffer into, long position) throws IOException {
        return copy.readSome(into, position);
    }

    @Override
    void writeSome(ByteBuffer from, long position) throws IOException {
        changed = true;
        copy.writeSome(from, position);
    }

    @Override
    long length() throws IOException {
        return copy.length();
    }

    @Override
    void cut(long length) throws IOException {
        changed = true;
        copy.cut(length);
    }

    @Override
    public void replace(Consumer<Storage> content, Runnable afterwards) {
        changed = true;
        copy.replace(content, afterwards);
    }

    @Override
    void release() throws IOException {
        copy.release();
        if (changed) {
            writeBack();
        }
        Files.deleteIfExists(local);
    }

    private void writeBack() {
        try (FileReplacement replacement = FileReplacement.begin(path, true)) {
            transfer(local, replacement.temporary());
            replacement.commit(() -> {
                if (original != null && !original.equals(PathStorage.fingerprint(path))) {
                    throw new IOException("the file was changed or replaced after it had been opened");
                }
            });
        } catch (IOException | RuntimeException e) {
            throw new DfsException(
                    name() + ": cannot save: " + IoFailures.reason(e) + ". What was written is kept as " + local, e);
        }
    }
}
