package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.storage.PendingOutput;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Where a {@link DatasetFormat} writes. The files take the place of their targets only if all of them are written. */
public final class OutputFiles {
    private final Batch batch;
    private final Charset charset;

    OutputFiles(Batch batch, Charset charset) {
        this.batch = batch;
        this.charset = charset;
    }

    /** {@return the name that the output will have} Do not write to it. */
    public Path target() {
        return batch.target;
    }

    /** {@return the empty temporary file to write the output to} Its name does not end as the target's does. */
    public Path path() {
        return batch.stage(batch.target);
    }

    /** {@return the same for a file beside the output, with its name but another extension, such as {@code prj}} */
    public Path sibling(String extension) {
        return sibling("", extension);
    }

    /** {@return the same with a suffix after the name, such as {@code _reaches}} */
    public Path sibling(String suffix, String extension) {
        String name = String.valueOf(batch.target.getFileName());
        int dot = name.lastIndexOf('.');
        return batch.stage(
                batch.target.resolveSibling((dot < 0 ? name : name.substring(0, dot)) + suffix + "." + extension));
    }

    /** {@return the code page for the text of a DFS file} */
    public Charset charset() {
        return charset;
    }

    /** The side that only the writer of a dataset sees. */
    static final class Batch implements AutoCloseable {
        private final Path target;
        private final List<Path> inputs;
        private final boolean replace;
        private final Map<Path, PendingOutput> staged = new LinkedHashMap<>();

        /** A target that cannot be written fails here, before any work is done. */
        Batch(Path target, List<Path> inputs, boolean replace) {
            this.target = target;
            this.inputs = inputs;
            this.replace = replace;
            stage(target);
        }

        private Path stage(Path file) {
            return staged.computeIfAbsent(file, name -> PendingOutput.create(name, inputs, replace))
                    .temporary();
        }

        /** The message of a failure, with the names that the user knows. */
        String renamed(Exception failure) {
            String message = String.valueOf(failure.getMessage());
            for (Map.Entry<Path, PendingOutput> file : staged.entrySet()) {
                message = message.replace(
                        file.getValue().temporary().toString(), file.getKey().toString());
            }
            return message;
        }

        /** The main file comes last, so that whoever sees it finds the others. */
        void commit() {
            List<PendingOutput> files = new ArrayList<>(staged.values());
            Collections.reverse(files);
            files.forEach(PendingOutput::commit);
        }

        @Override
        public void close() {
            staged.values().forEach(PendingOutput::close);
        }
    }
}
