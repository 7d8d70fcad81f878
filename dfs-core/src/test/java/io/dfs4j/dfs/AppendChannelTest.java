package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Jimfs;
import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A channel that writes only at its end cannot update the step count in the header. */
class AppendChannelTest {
    private static void assertRefused(Path path, String content) throws IOException {
        Files.writeString(path, content);
        try (SeekableByteChannel channel = Files.newByteChannel(path, StandardOpenOption.APPEND)) {
            assertThatThrownBy(() -> Samples.builder(Samples.minutes(), 1, 2).createStream(channel))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContaining("APPEND");
        }
        assertThat(Files.readString(path)).isEqualTo(content);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "older content"})
    void isRefusedAndKeepsItsContent(String content) throws IOException {
        try (FileSystem disk = Jimfs.newFileSystem()) {
            assertRefused(disk.getPath("a.dfs1"), content);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "older content"})
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "There, such a channel can write at a position")
    void alsoOnTheRealDisk(String content, @TempDir Path folder) throws IOException {
        assertRefused(folder.resolve("a.dfs1"), content);
    }
}
