package io.dfs4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DamageTest {
    private static final String IGNORE = "spark.sql.files.ignoreCorruptFiles";
    private static final int SIZE = 2000;

    @TempDir
    Path folder;

    private Path bad;

    @BeforeEach
    void writeTwoFiles() {
        bad = Sample.of(SIZE, "a").write(folder.resolve("bad.dfs1"), 4);
        Sample.of(SIZE, "a").write(folder.resolve("good.dfs1"), 4);
    }

    @AfterEach
    void leavesNothingOpen() {
        CountingFileSystem.FAIL_FROM.set(Long.MAX_VALUE);
        assertThat(CountingFileSystem.OPEN).hasValue(0);
    }

    private Dataset<Row> load() {
        return Spark.reader().load(CountingFileSystem.name(folder)).coalesce(1);
    }

    @Test
    void aFileThatIsNoDfsFileFailsOrIsSkipped() throws IOException {
        Files.writeString(bad, "This is no DFS file at all.");
        Dataset<Row> table = load();

        assertThatThrownBy(table::count).hasMessageContaining("bad.dfs1");
        Spark.with(IGNORE, "true", () -> assertThat(table.count()).isEqualTo(4 * SIZE));
        assertThat(Spark.reader()
                        .option("ignoreCorruptFiles", true)
                        .load(folder.toString())
                        .count())
                .isEqualTo(4 * SIZE);
        assertThatThrownBy(() -> Spark.load(bad)).hasMessageContaining("bad.dfs1");
    }

    @Test
    void aCutOffFileFailsEvenACountOrIsSkipped() throws IOException {
        Files.write(bad, Arrays.copyOf(Files.readAllBytes(bad), (int) Files.size(bad) - 100));

        assertThatThrownBy(() -> load().count()).hasMessageContainingAll("bad.dfs1", "counts 4", "only 3");
        Spark.with(IGNORE, "true", () -> assertThat(load().count()).isEqualTo(4 * SIZE));
    }

    @Test
    void aCorruptStepFailsOrIsSkippedAlone() throws IOException {
        byte[] bytes = Files.readAllBytes(bad);
        // Step 2 starts a few bytes before the values of the last two steps.
        int near = bytes.length - 2 * 4 * SIZE;
        Arrays.fill(bytes, near - 100, near + 100, (byte) 0);
        Files.write(bad, bytes);

        for (String condition : List.of("a != 1", "a != 1 and index = 5")) {
            assertThatThrownBy(() -> load().where(condition).count()).hasMessageContainingAll("bad.dfs1", "step 2");
            Spark.with(
                    IGNORE,
                    "true",
                    () -> assertThat(
                                    Spark.<Integer>column(load().where(condition + " and file like '%bad%'"), "step")
                                            .stream()
                                            .distinct())
                            .containsExactly(0, 1, 3));
        }
    }

    @Test
    void aFailedRequestIsNeverTakenForDamage() {
        Dataset<Row> table = load();
        CountingFileSystem.FAIL_FROM.set(20_000);
        Spark.with(
                IGNORE,
                "true",
                () -> assertThatThrownBy(table::collectAsList).hasMessageContainingAll("bad.dfs1", "connection lost"));
    }

    @Test
    void aFileThatWasReplacedIsNotMisread() {
        Dataset<Row> table = load();
        Sample.of(SIZE, "b").write(bad, 4);
        assertThatThrownBy(table::collectAsList).hasMessageContaining("bad.dfs1 has changed");
    }
}
