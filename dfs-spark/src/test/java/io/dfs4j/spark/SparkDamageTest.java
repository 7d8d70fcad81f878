package io.dfs4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkDamageTest {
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

    @Test
    void aCrashedRunWhoseHeaderCountsNoStepsFailsOrIsSkipped() throws IOException {
        leaveUncounted(0);

        assertThatThrownBy(() -> load().count())
                .hasMessageContainingAll("bad.dfs1", "no time steps", "4", "dfs repair");
        Spark.with(IGNORE, "true", () -> assertThat(load().count()).isEqualTo(4 * SIZE));
    }

    @Test
    void aFileWithNoStepsAtAllIsSound() {
        Sample.of(SIZE, "a").write(bad, 0);
        assertThat(load().count()).isEqualTo(4 * SIZE);
    }

    @Test
    void stepsBeyondTheHeadersCountAreLeftOutAsInMike() throws IOException {
        leaveUncounted(3);

        assertThat(load().count()).isEqualTo(7 * SIZE);
        Configuration hadoop = new Configuration();
        var path = new org.apache.hadoop.fs.Path(bad.toUri());
        assertThat(PlannedFile.read(
                                path.getFileSystem(hadoop).getFileStatus(path),
                                hadoop,
                                new TableView(false, false, null))
                        .uncounted())
                .hasValueSatisfying(warning -> assertThat(warning).contains("bad.dfs1", "counts 3", "4 are"));
    }

    /** Puts the header of a shorter run before the four steps, as a writer leaves it that dies before it closes. */
    private void leaveUncounted(int counted) throws IOException {
        byte[] bytes = Files.readAllBytes(bad);
        byte[] start = Files.readAllBytes(Sample.of(SIZE, "a").write(bad, counted));
        System.arraycopy(start, 0, bytes, 0, start.length);
        Files.write(bad, bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"time >= '2024-03-31 02:00:00'", "time >= '2024-04-01'"})
    void datesThatChangedAfterTheLoadDoNotChooseTheSteps(String filter) throws IOException {
        Dataset<Row> table = load();
        FileTime written = Files.getLastModifiedTime(bad);
        Sample.of(SIZE, "a")
                .time(
                        Sample.FACTORY.createTemporalEqCalendarAxis(EumUnit.HOUR, Sample.START.plusDays(1), 0, 1),
                        step -> step)
                .write(bad, 4);
        Files.setLastModifiedTime(bad, written);

        assertThatThrownBy(() -> table.where(filter).count()).hasMessageContaining("bad.dfs1 has changed");
        assertThat(load().where(filter + " and file like '%bad%'").count()).isEqualTo(4 * SIZE);
    }
}
