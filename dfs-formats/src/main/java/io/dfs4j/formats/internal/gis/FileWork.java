package io.dfs4j.formats.internal.gis;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsOutOfMemoryException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Work on a file, whose failure is to name that file. */
@FunctionalInterface
public interface FileWork<T> {
    T run() throws IOException;

    static <T> T of(Path file, FileWork<T> work) {
        if (!Files.isRegularFile(file)) {
            throw new DfsException(file + (Files.exists(file) ? ": not a regular file" : ": no such file"));
        }
        try {
            return work.run();
        } catch (IOException e) {
            throw new DfsException(file + ": cannot read: " + e.getMessage(), e);
        } catch (OutOfMemoryError e) {
            throw new DfsOutOfMemoryException(
                    file + ": there is not enough memory to read it; give Java more with -Xmx");
        }
    }
}
