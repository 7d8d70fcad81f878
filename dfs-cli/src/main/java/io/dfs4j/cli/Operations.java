package io.dfs4j.cli;

import io.dfs4j.cli.common.FileKind;
import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.DfsOperations;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs a call of the library with the options of a command, and with a progress bar. */
final class Operations {
    private Operations() {}

    static <T> T get(String task, Input input, boolean force, Function<DfsOperations, T> call) {
        try (Progress progress = new Progress(task)) {
            DfsOperations operations = new DfsOperations();
            operations.setCharset(input.charset());
            operations.setReplaceExisting(force);
            operations.setProgress(progress);
            return call.apply(operations);
        }
    }

    static int run(String task, Input input, boolean force, Consumer<DfsOperations> call) {
        return get(task, input, force, operations -> {
            call.accept(operations);
            return Status.OK;
        });
    }

    /** Refuses a name that promises another format, or another kind of DFS file, than will be written. */
    static Path dfsName(Path output, Path source, Input input) {
        String extension = Output.extension(output);
        if (extension.matches("dfs[0-3u]") && !extension.equals(Output.extension(source))) {
            try (IDfsFile file = input.open(source)) {
                String type = FileKind.extensionOf(file);
                // A source that is misnamed itself leaves its owner the choice.
                if (type.equals(Output.extension(source)) && !type.equals("dfs")) {
                    throw new UserError(output + ": the output is a " + type + ", as " + source
                            + " is, so its name must not end in ." + extension);
                }
            }
        }
        if (Set.of("csv", "txt", "tif", "tiff", "geojson", "json", "png", "mesh")
                .contains(extension)) {
            throw new UserError(output + ": this command writes a DFS file; 'dfs export' and 'dfs plot' convert one");
        }
        return output;
    }
}
