package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.InputKind;
import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.WriteOptions;
import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Lets the operations on stored records take a selection, or another format: they get it as a temporary DFS file. */
final class SelectedFiles implements AutoCloseable {
    private final Input input;
    private final SelectionOptions selection;
    private final List<Path> originals = new ArrayList<>();
    private final List<Path> copies = new ArrayList<>();

    SelectedFiles(Input input, SelectionOptions selection) {
        this.input = input;
        this.selection = selection;
    }

    /** The file itself, if all of a DFS file is wanted. */
    Path of(Path file) {
        if (!selection.isGiven() && InputKind.of(file) == InputKind.DFS) {
            return file;
        }
        try (Dataset source = input.dataset(file)) {
            Dataset chosen = selection.apply(source);
            Path copy = Files.createTempFile("dfs4j-", ".dfs");
            copy.toFile().deleteOnExit();
            originals.add(file);
            copies.add(copy);
            chosen.write(
                    copy, WriteOptions.DEFAULTS.withFormat(DatasetFormat.dfs()).withCharset(input.charset()));
            return copy;
        } catch (IOException e) {
            throw new UserError("cannot make a temporary file for the selection of " + file + ": " + e.getMessage(), e);
        }
    }

    /** Runs an operation, whose errors then name the files that the user gave. */
    <T> T run(Supplier<T> operation) {
        try {
            return operation.get();
        } catch (DfsException e) {
            String message = String.valueOf(e.getMessage());
            for (int i = 0; i < copies.size(); i++) {
                message = message.replace(
                        copies.get(i).toString(), originals.get(i).toString());
            }
            throw message.equals(e.getMessage()) ? e : new UserError(message, e);
        }
    }

    @Override
    public void close() {
        // What cannot be deleted now is tried again when the JVM ends.
        copies.forEach(copy -> copy.toFile().delete());
    }
}
