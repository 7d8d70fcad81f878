package io.dfs4j.pfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveTest {
    private static final String OLD = "[Old] EndSect";
    private static final String NEW = "[New] EndSect";

    @AutoClose
    private final FileSystem disk = Jimfs.newFileSystem(Configuration.unix().toBuilder()
            .setWorkingDirectory("/model")
            .setAttributeViews("posix")
            .setMaxSize(65_536)
            .build());

    private final Path path = disk.getPath("/model/a.pfs");

    @BeforeEach
    void writeTheOldFile() throws IOException {
        Files.writeString(path, OLD);
    }

    private void onlyTheOldFileIsThere() throws IOException {
        assertThat(path).hasContent(OLD);
        try (Stream<Path> files = Files.list(path.getParent())) {
            assertThat(files.toList()).containsExactly(path);
        }
    }

    @Test
    void aFullDiskLeavesTheOldFile() throws IOException {
        PFSFile big = PFSFile.parse(NEW + " ".repeat(100_000));
        assertThatThrownBy(() -> big.write(path))
                .isInstanceOf(PFSException.class)
                .hasMessageContainingAll("Cannot save /model/a.pfs", "space");
        onlyTheOldFileIsThere();
    }

    @Test
    void aFolderIsNotReplaced() throws IOException {
        assertThatThrownBy(() -> PFSFile.parse(NEW).write(path.getParent())).hasMessageContaining("not a regular file");
        assertThatThrownBy(() -> PFSFile.parse(NEW).write(path.resolveSibling("no/b.pfs")))
                .hasMessageContaining("no such file or folder");
        onlyTheOldFileIsThere();
    }

    @Test
    void keepsPermissionsAndWritesThroughLinks() throws IOException {
        Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw----"));
        Path link = Files.createSymbolicLink(disk.getPath("/link"), disk.getPath("model/a.pfs"));
        PFSFile.parse(NEW).write(link);
        assertThat(link).isSymbolicLink();
        assertThat(path).hasContent(NEW);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
                .isEqualTo("rw-rw----");

        Files.delete(path);
        PFSFile.parse(OLD).write(link);
        onlyTheOldFileIsThere();
    }

    @Test
    void savesIntoAZipFile(@TempDir Path folder) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", "true"))) {
            Path entry = zip.getPath("a.pfs");
            PFSFile.parse(OLD).write(entry);
            PFSFile.parse(NEW).write(entry);
            assertThat(new PFSFile(entry)).hasToString(NEW);
        }
    }
}
