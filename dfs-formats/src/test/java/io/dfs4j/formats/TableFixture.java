package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.io.TempDir;

/** Opens tables that are given as text, where a tilde is a line end and an arrow a tab. */
abstract class TableFixture {
    @TempDir
    Path folder;

    final List<String> notes = new ArrayList<>();
    final TableReader reader = TableReader.defaults().notes(notes::add);

    Path file(String text) {
        try {
            return Files.writeString(
                    folder.resolve("in.csv"), text.replace('~', '\n').replace('→', '\t'));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> lines(String text) {
        return lines(reader, file(text));
    }

    /** The table as it is written back. */
    List<String> lines(TableReader options, Path file) {
        try (Dataset table = options.open(file)) {
            table.write(folder.resolve("out.csv"));
            return Files.readString(folder.resolve("out.csv"))
                    .replace("\uFEFF", "")
                    .lines()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String refusal(String text) {
        return refusal(reader, file(text));
    }

    String refusal(TableReader options, Path file) {
        return Objects.requireNonNull(catchThrowableOfType(DfsException.class, () -> options.open(file)), "not refused")
                .getMessage();
    }

    String notes() {
        return String.join("\n", notes);
    }
}
