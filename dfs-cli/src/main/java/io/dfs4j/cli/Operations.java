package io.dfs4j.cli;

import io.dfs4j.cli.common.Input;
import io.dfs4j.cli.common.Output;
import io.dfs4j.cli.common.Progress;
import io.dfs4j.cli.common.Status;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.DfsOperations;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs a call of the library with the options of a command, and with a progress bar. */
final class Operations {
    private Operations() {}

    static <T> T get(String task, Input input, Output output, Function<DfsOperations, T> call) {
        try (Progress progress = new Progress(task)) {
            DfsOperations operations = new DfsOperations();
            operations.setCharset(input.charset());
            output.applyTo(operations);
            operations.setProgress(progress);
            return call.apply(operations);
        }
    }

    static int run(String task, Input input, Output output, Consumer<DfsOperations> call) {
        return get(task, input, output, operations -> {
            call.accept(operations);
            return Status.OK;
        });
    }

    /**
     * Refuses a name that promises another format, or another kind of DFS file, than will be written.
     *
     * @param content a DFS file of the kind that will be written
     * @param source the file that the user gave for it
     */
    static Path dfsName(Path output, Path content, Path source, Input input) {
        String extension = Output.extension(output);
        boolean selected = !content.equals(source);
        if (extension.matches("dfs[0-3u]|res1[1d]") && (selected || !extension.equals(Output.extension(source)))) {
            try (IDfsFile file = input.open(content)) {
                String type = FileKind.extensionOf(file);
                // A source that is misnamed itself leaves its owner the choice.
                if ((selected || type.equals(Output.extension(source)))
                        && !type.equals("dfs")
                        && !type.equals(extension)) {
                    throw new UserError(
                            output + ": the output is a " + type + ", so its name must not end in ." + extension);
                }
            }
        }
        if (Output.isForeign(extension)) {
            throw new UserError(output + ": this command writes a DFS file; 'dfs export' and 'dfs plot' convert one");
        }
        return output;
    }
}
