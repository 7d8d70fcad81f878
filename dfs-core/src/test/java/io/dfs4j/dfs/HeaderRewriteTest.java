package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A header of another length makes a new file, which must take the place of the right one and then be the one used. */
class HeaderRewriteTest {
    @TempDir
    Path folder;

    private Path path;

    @BeforeEach
    void writeTheFile() {
        path = Samples.write(folder.resolve("a.dfs1"), Samples.irregular(), 2, 3);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileThatTookTheNameIsNotOverwritten(boolean asOnWindows) throws IOException {
        FailingDisk disk = new FailingDisk((name, detail, effect) -> effect.apply()).withoutFileKeys(asOnWindows);
        IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(disk.wrap(path));
        Path renamed = Files.move(path, folder.resolve("b.dfs1"));
        byte[] other = Files.readAllBytes(Samples.write(path, Samples.minutes(), 2, 3));
        Samples.append(file, 1);
        file.getFileInfo().setFileTitle("A longer title");
        assertThatThrownBy(file::close).isInstanceOf(DfsException.class).hasMessageContainingAll("a.dfs1", "moved");
        assertThat(path).hasBinaryContent(other);
        assertThat(Samples.verify(renamed)).isEqualTo(4);
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aRenamedFileDoesNotComeBackUnderItsOldName() throws IOException {
        IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path);
        Files.move(path, folder.resolve("b.dfs1"));
        file.getFileInfo().setFileTitle("A longer title");
        assertThatThrownBy(file::close).hasMessageContaining("moved");
        assertThat(folder.toFile().list()).containsExactly("b.dfs1");
    }

    @Test
    void aFileThatTakesTheNameDuringTheCopyIsNotOverwritten() {
        FailingDisk disk = new FailingDisk((name, detail, effect) -> {
            if (name.equals("force")) {
                Files.move(path, folder.resolve("b.dfs1"));
                Files.writeString(path, "another");
            }
            return effect.apply();
        });
        assertThatThrownBy(() -> Replacer.HEADER_REWRITE.replace(disk.wrap(path)))
                .hasMessageContaining("moved");
        assertThat(path).hasContent("another");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aMoveThatSucceedsButReportsFailureIsASuccess(boolean asOnWindows) {
        FailingDisk disk = new FailingDisk((name, detail, effect) -> {
            Object result = effect.apply();
            if (name.equals("move")) {
                throw new IOException("Stale file handle");
            }
            return result;
        });
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(
                disk.withoutFileKeys(asOnWindows).wrap(path))) {
            file.getFileInfo().setFileTitle("A longer title");
            file.flush();
            Samples.append(file, 1);
        }
        assertThat(Samples.verify(path)).isEqualTo(4);
    }

    @Test
    void nothingIsWrittenAfterAFailedReopening() {
        List<String> calls = new ArrayList<>();
        FailingDisk disk = new FailingDisk((name, detail, effect) -> {
            if (name.equals("open") && calls.remove("move")) {
                throw new IOException("Too many open files");
            }
            calls.add(name);
            return effect.apply();
        });
        IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(disk.wrap(path));
        file.getFileInfo().setFileTitle("A longer title");
        assertThatThrownBy(file::flush).hasMessageContainingAll("has its new header", "Too many open files");
        assertThatThrownBy(file::close).isInstanceOf(DfsException.class);
        assertThat(Samples.verify(path)).isEqualTo(3);
    }
}
