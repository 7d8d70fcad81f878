package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A reader follows its file through a change of the header's length, but never into another file. */
class FollowTest {
    /** Not the real disk, since Windows lets no writer replace a file that a reader holds. */
    @AutoClose
    private final FileSystem disk = Jimfs.newFileSystem(Configuration.unix());

    private final Path path = Samples.write(disk.getPath("/work/run.dfs1"), Samples.irregular(), 2000, 3);

    private static void appendWithTitle(Path file, String title) {
        try (IDfsFile writer = DfsFileFactory.dfsGenericOpenAppend(file)) {
            writer.getFileInfo().setFileTitle(title);
            writer.flush();
            Samples.append(writer, 1);
        }
    }

    private static void assertReads(IDfsFile reader, int steps) {
        double[] series = reader.readTimeSeries(2, new int[] {0}, 0, steps)[0];
        for (int step = 0; step < steps; step++) {
            assertThat(reader.<float[]>readItemTimeStep(2, step).getData()).isEqualTo(Samples.values(2, step, 2000));
            assertThat(reader.readTime(step)).isEqualTo(60.0 * step);
            assertThat(series[step]).isEqualTo(2000 + step);
        }
    }

    @Test
    void throughLongerAndShorterHeaders() {
        try (IDfsFile reader = DfsFileFactory.dfsGenericOpen(path)) {
            int steps = 3;
            for (String title : List.of("A longer title", "", "x".repeat(100_000), "Title")) {
                appendWithTitle(path, title);
                assertThat(reader.refresh()).isEqualTo(++steps);
                assertReads(reader, steps);
            }
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void onADiskWhoseFilesHaveNoKey(@TempDir Path folder) {
        Path real = Samples.write(folder.resolve("run.dfs1"), Samples.irregular(), 2000, 3);
        FailingDisk keyless = new FailingDisk((name, detail, effect) -> effect.apply()).withoutFileKeys(true);
        try (IDfsFile reader = DfsFileFactory.dfsGenericOpen(keyless.wrap(real))) {
            appendWithTitle(real, "Title");
            assertThat(reader.refresh()).isEqualTo(4);
            appendWithTitle(real, "A longer title");
            assertThat(reader.refresh()).isEqualTo(5);
            assertReads(reader, 5);
        }
        assertThat(keyless.openChannels()).isZero();
    }

    @Test
    void whenTheFileIsRewrittenInPlace() throws IOException {
        Path copy = Files.copy(path, path.resolveSibling("copy"));
        appendWithTitle(copy, "A longer title");
        try (IDfsFile reader = DfsFileFactory.dfsGenericOpen(path)) {
            Files.write(path, Files.readAllBytes(copy));
            assertThat(reader.refresh()).isEqualTo(4);
            assertReads(reader, 4);
        }
    }

    @Test
    void whileAnotherThreadReads() {
        try (IDfsFile reader = DfsFileFactory.dfsGenericOpen(path)) {
            AtomicBoolean done = new AtomicBoolean();
            CompletableFuture<Void> reading = CompletableFuture.runAsync(() -> {
                do {
                    assertReads(reader, 3);
                } while (!done.get());
            });
            try {
                for (int i = 1; i <= 30; i++) {
                    appendWithTitle(path, "x".repeat(10 * i));
                    assertThat(reader.refresh()).isEqualTo(3 + i);
                }
            } finally {
                done.set(true);
                reading.join();
            }
        }
    }

    @Test
    void afterARename() throws IOException {
        try (IDfsFile reader = DfsFileFactory.dfsGenericOpen(path)) {
            appendWithTitle(Files.move(path, path.resolveSibling("renamed")), "Title");
            assertThat(reader.refresh()).isEqualTo(4);
        }
    }

    private void assertRefusedAfter(Consumer<IDfsFile> change) {
        try (IDfsFile reader = DfsFileFactory.dfsGenericOpen(path)) {
            appendWithTitle(path, "A longer title");
            try (IDfsFile writer = DfsFileFactory.dfsGenericOpenEdit(path)) {
                change.accept(writer);
            }
            assertThatThrownBy(reader::refresh)
                    .isInstanceOf(DfsException.class)
                    .hasMessageContainingAll("run.dfs1", "open it again");
            assertReads(reader, 3);
        }
    }

    @Test
    void notIntoOtherValues() {
        assertRefusedAfter(file -> file.writeItemTimeStep(1, 2, 120, new float[2000]));
    }

    @Test
    void notIntoAnotherUnit() {
        assertRefusedAfter(
                file -> file.getItemInfo().get(0).setQuantity(new EumQuantity(EumItem.WATER_LEVEL, EumUnit.FEET)));
    }
}
