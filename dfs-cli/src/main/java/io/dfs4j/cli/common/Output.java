package io.dfs4j.cli.common;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.ops.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Option;

/** A mixin for commands that write a file: {@code --force}, and output that appears whole or not at all. */
public final class Output {
    @Option(names = "--force", description = "Replace the output file if it exists.")
    boolean force;

    /** Fills a temporary file, which exists and is empty, and closes it. */
    public interface Content {
        void writeTo(Path temporary) throws IOException;
    }

    public boolean isForced() {
        return force;
    }

    /** Writes the target, which must be none of the inputs. That is checked before the content is asked for. */
    public void write(Path target, List<Path> inputs, Content content) {
        try (OutputFile file = OutputFile.create(target, inputs, force)) {
            Path temporary = file.getTemporaryPath();
            try {
                content.writeTo(temporary);
            } catch (IOException | UncheckedIOException e) {
                throw new UserError(target + ": cannot write: " + renamed(e, temporary, target), e);
            } catch (DfsException | IllegalArgumentException e) {
                throw new UserError(renamed(e, temporary, target), e);
            }
            file.commit();
        }
    }

    private static String renamed(Exception failure, Path temporary, Path target) {
        return String.valueOf(failure.getMessage()).replace(temporary.toString(), target.toString());
    }

    /** What follows the last dot of a file's name, in lower case; empty if there is no dot. */
    public static String extension(Path path) {
        String name = String.valueOf(path.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
