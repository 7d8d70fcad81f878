package io.dfs4j.dfs.ops;

import static io.dfs4j.dfs.ops.Sample.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OutputFileTest extends OperationsTestBase {
    private void copy(Path in, Path out) {
        operations.copy(in, out, Selection.all());
    }

    @Test
    void anExistingFileIsReplacedOnlyOnRequest() throws IOException {
        Path in = new Sample().series(file("in"), 1);
        Path out = Files.writeString(file("out"), "mine");
        assertThatThrownBy(() -> copy(in, out)).hasMessage(out + " exists already");
        assertThat(out).hasContent("mine");
        operations.setReplaceExisting(true);
        copy(in, out);
        assertThat(values(out, 1)).containsExactly(1);
        assertThatThrownBy(() -> copy(in, folder)).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> copy(in, file("no").resolve("out"))).hasMessageContaining("there is no folder");
    }

    @Test
    void anInputIsNeverReplacedAndALinkIsWrittenThrough() throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem(
                Configuration.unix().toBuilder().setWorkingDirectory("/model").build())) {
            Path in = new Sample().series(disk.getPath("/model/in"), 1);
            operations.setReplaceExisting(true);
            for (Path alias : List.of(
                    disk.getPath("../model/./in"),
                    Files.createSymbolicLink(disk.getPath("soft"), in),
                    Files.createSymbolicLink(disk.getPath("folder"), in.getParent())
                            .resolve("in"),
                    Files.createLink(disk.getPath("hard"), in))) {
                assertThatThrownBy(() -> copy(in, alias)).hasMessageContaining("would replace the input");
            }
            Path old = Files.writeString(disk.getPath("/model/old"), "old");
            Path link = Files.createSymbolicLink(disk.getPath("link"), old);
            copy(in, link);
            assertThat(link).isSymbolicLink();
            assertThat(values(old, 1)).containsExactly(1);
        }
    }

    @Test
    void cancellingLeavesTheOldFileAndNothingElse() throws IOException {
        Path in = new Sample().series(file("in"), 1, 2, 3, 4);
        Path out = Files.writeString(file("out"), "mine");
        List<Double> seen = new ArrayList<>();
        operations.setReplaceExisting(true);
        operations.setProgress(done -> {
            seen.add(done);
            if (done > 0.5) {
                throw new IllegalStateException("cancelled");
            }
        });
        assertThatThrownBy(() -> copy(in, out)).hasMessage("cancelled");
        assertThat(seen).containsExactly(0.25, 0.5, 0.75);
        assertThat(out).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "out");
    }
}
