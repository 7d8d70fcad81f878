package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.internal.storage.PendingOutput;
import io.dfs4j.dfs.model.DfsException;
import java.nio.file.Path;
import java.util.List;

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
    private final PendingOutput output;

    private OutputFile(PendingOutput output) {
        this.output = output;
    }

    /**
     * {@return an empty temporary file beside the target}
     *
     * @param inputs files that the target must not be, by any name or link
     * @param replace whether an existing file may be replaced, unless it is read-only. It passes on its permissions,
     *     group and owner, and a symbolic link is written through
     */
    public static OutputFile create(Path target, List<Path> inputs, boolean replace) {
        return new OutputFile(PendingOutput.create(target, inputs, replace));
    }

    /** {@return where to write} The name does not end as the target's does. */
    public Path getTemporaryPath() {
        return output.temporary();
    }

    /**
     * Forces the temporary file to the disk, and gives it the target's name. Close what writes to it first. While
     * another program holds the target, as happens on Windows, this waits for up to 2.5 seconds.
     */
    public void commit() {
        output.commit();
    }

    /** Deletes the temporary file, unless it was committed. So does a JVM that is told to stop before this call. */
    @Override
    public void close() {
        output.close();
    }
}
