package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.dfs4j.dfs.model.IDfsFile;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A zip file system empties a file that is opened for writing, and that must cost nothing. */
class ZipFileTest {
    @TempDir
    Path folder;

    private FileSystem zip() throws IOException {
        return FileSystems.newFileSystem(folder.resolve("model.zip"), Map.of("create", "true"));
    }

    @BeforeEach
    void packTheFiles() throws IOException {
        Replacer.prepare(folder);
        try (FileSystem zip = zip()) {
            Files.copy(folder.resolve("input"), zip.getPath("input"));
            Files.copy(folder.resolve("target"), zip.getPath("target"));
        }
    }

    @Test
    void openingForEditChangesNothing() throws IOException {
        try (FileSystem zip = zip();
                IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(zip.getPath("target"))) {
            assertThat(file.readTimes()).containsExactly(0, 60, 120);
        }
        try (FileSystem zip = zip()) {
            assertThat(Files.readAllBytes(zip.getPath("target")))
                    .isEqualTo(Files.readAllBytes(folder.resolve("target")));
        }
    }

    @Test
    void stepsCanBeAppendedAndAHalfOneIsDropped() throws IOException {
        try (FileSystem zip = zip()) {
            IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(zip.getPath("target"));
            Samples.append(file, 2);
            file.writeItemTimeStepNext(300, new float[2]);
            assertThatThrownBy(file::close).hasMessageContaining("the 5 whole steps are kept");
        }
        try (FileSystem zip = zip()) {
            assertThat(Samples.verify(zip.getPath("target"))).isEqualTo(5);
        }
    }

    @Test
    void aNewFileCanGetALongerHeader() throws IOException {
        try (FileSystem zip = zip();
                IDfsFile file = Samples.create(Samples.builder(Samples.minutes(), 1, 2), zip.getPath("new"))) {
            Samples.append(file, 2);
            file.getFileInfo().setFileTitle("A longer title");
        }
        try (FileSystem zip = zip()) {
            assertThat(Samples.verify(zip.getPath("new"))).isEqualTo(2);
        }
    }

    @Test
    void aFileThatTookTheNameIsKeptAndSoIsTheEdit() throws IOException {
        try (FileSystem zip = zip()) {
            IDfsFile file = DfsFileFactory.dfsGenericOpenAppend(zip.getPath("target"));
            Samples.append(file, 1);
            Files.writeString(zip.getPath("target"), "another");
            String message = catchThrowable(file::close).getMessage();
            assertThat(Files.readString(zip.getPath("target"))).isEqualTo("another");
            Path rescued = Path.of(message.replaceFirst(".* is kept as (.*?\\.tmp).*", "$1"));
            assertThat(Samples.verify(rescued)).isEqualTo(4);
            Files.delete(rescued);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFileCanBeReplaced(Replacer way) throws IOException {
        try (FileSystem zip = zip()) {
            way.replace(zip.getPath("target"));
        }
        try (FileSystem zip = zip();
                var entries = Files.list(zip.getPath("/"))) {
            assertThat(way.isDone(zip.getPath("target"))).isTrue();
            assertThat(entries.count()).isEqualTo(2);
        }
    }
}
