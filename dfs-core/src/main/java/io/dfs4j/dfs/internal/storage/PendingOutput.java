package io.dfs4j.dfs.internal.storage;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.pfs.internal.FileReplacement;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;

/**
 * The output of work that reads other files: a {@link FileReplacement} that never takes the place of an input, and is
 * dropped if the JVM is told to stop. Every failure is a DfsException that names the target.
 */
public final class PendingOutput implements AutoCloseable {
    private final Path target;
    private final FileReplacement replacement;
    private final WriteBack writeBack;
    private final Thread cleanUp;

    private PendingOutput(Path target, FileReplacement replacement) {
        this.target = target;
        this.replacement = replacement;
        writeBack = new WriteBack(replacement.temporary());
        cleanUp = new Thread(replacement::close);
        unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleanUp));
        writeBack.start();
    }

    /** Makes the temporary file, if the target is none of the inputs, and is free or may be replaced. */
    public static PendingOutput create(Path target, List<Path> inputs, boolean replace) {
        try {
            for (Path input : inputs) {
                if (isSameFile(input, target)) {
                    throw new DfsException(
                            target + ": the output would replace the input " + input + "; choose another name");
                }
            }
            return new PendingOutput(target, FileReplacement.begin(target, replace));
        } catch (IOException | UnsupportedOperationException e) {
            throw failure(target, e);
        }
    }

    private static boolean isSameFile(Path input, Path target) throws IOException {
        try {
            return !Files.notExists(target) && Files.isSameFile(input, target);
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    /** The whole of it: {@code content} fills the temporary file and closes it. Its errors name the target instead. */
    public static void write(Path target, List<Path> inputs, boolean replace, Consumer<Path> content) {
        try (PendingOutput output = create(target, inputs, replace)) {
            try {
                content.accept(output.temporary());
            } catch (DfsException | IllegalArgumentException e) {
                String message = String.valueOf(e.getMessage());
                String temporary = output.temporary().toString();
                throw message.contains(temporary)
                        ? new DfsException(message.replace(temporary, target.toString()), e)
                        : e;
            }
            output.commit();
        }
    }

    public Path temporary() {
        return replacement.temporary();
    }

    public void commit() {
        try {
            writeBack.finish();
            replacement.commit();
        } catch (IOException e) {
            throw failure(target, e);
        }
    }

    @Override
    public void close() {
        writeBack.stop();
        replacement.close();
        unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleanUp));
    }

    private void unlessShuttingDown(Runnable hookCall) {
        try {
            hookCall.run();
        } catch (IllegalStateException e) {
            LoggerFactory.getLogger(PendingOutput.class).debug("Writing {} while the JVM shuts down", target, e);
        }
    }

    private static DfsException failure(Path target, Exception e) {
        if (e instanceof FileAlreadyExistsException) {
            return new DfsException(target + " exists already", e);
        }
        Path folder = target.toAbsolutePath().getParent();
        return folder != null && (Files.notExists(folder) || Files.isRegularFile(folder))
                ? new DfsException(target + ": cannot write, since there is no folder " + folder, e)
                : Storage.failure(target.toString(), "cannot write", e);
    }
}
