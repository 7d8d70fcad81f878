package io.dfs4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.testing.Corpus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.io.TempDir;

/** Runs examples as the command does, in a temporary folder. */
abstract class ExampleRunner {
    record Result(int status, List<String> out, List<String> err) {}

    static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);

    @TempDir
    Path folder;

    static Result call(Object... args) {
        PrintStream out = System.out;
        PrintStream err = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        System.setErr(new PrintStream(errors, true, StandardCharsets.UTF_8));
        try {
            int status = Main.run(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
            return new Result(status, lines(printed), lines(errors));
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
    }

    private static List<String> lines(ByteArrayOutputStream bytes) {
        return bytes.toString(StandardCharsets.UTF_8).lines().toList();
    }

    /** What a successful run prints. */
    static List<String> run(Object... args) {
        Result result = call(args);
        assertThat(result.status()).as("%s", result.err()).isZero();
        return result.out();
    }

    /** The message of a failed run, which must be one line, followed by the usage. */
    static String refusal(Object... args) {
        Result result = call(args);
        assertThat(result.status()).isNotZero();
        assertThat(result.err()).hasSize(2).last().asString().startsWith("Usage: ");
        return result.err().get(0);
    }

    static Path data(String name) {
        return Corpus.testdata(name);
    }

    Path out(String name) {
        return folder.resolve(name);
    }

    Path copy(String name) throws IOException {
        return Files.copy(data(name), out(name));
    }

    static <T> T read(Path path, Function<IDfsFile, T> what) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
            return what.apply(file);
        }
    }

    static double[] series(Path path, int item, int index) {
        return read(path, file -> file.readTimeSeries(item, index)[0]);
    }

    static double[] values(Path path, int item, int step) {
        return read(path, file -> file.readItemTimeStep(item, step).toDoubleArray());
    }

    static List<LocalDateTime> dates(Path path) {
        return read(path, file -> List.copyOf(file.getDateTimes()));
    }

    static List<String> names(Path path) {
        return read(
                path,
                file -> file.getItemInfo().stream()
                        .map(IDfsDynamicItemInfo::getName)
                        .toList());
    }
}
