package io.dfs4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Counts what queries ask of the file system, from the load to the last row. */
class SparkBytesReadTest {
    private static final int SIZE = 100_000;
    private static final int STEPS = 20;
    private static final String ALL = "sum(a), sum(b), sum(c), sum(d)";

    @TempDir
    static Path folder;

    private static List<Path> fields;

    /** What was read, as a share of the file and as a number of requests. */
    private record Cost(double share, int reads, Row result) {}

    @BeforeAll
    static void writeFields() {
        fields = List.of(
                Sample.of(SIZE, "a", "b", "c", "d").write(folder.resolve("even.dfs1"), STEPS),
                Sample.of(SIZE, "a", "b", "c", "d").nonEquidistant().write(folder.resolve("uneven.dfs1"), STEPS));
    }

    private static Cost cost(Path file, String aggregates, String condition) {
        CountingFileSystem.BYTES.set(0);
        CountingFileSystem.READS.set(0);
        Row result = Spark.reader()
                .load(CountingFileSystem.name(file))
                .where(condition)
                .selectExpr(aggregates.split(", "))
                .collectAsList()
                .get(0);
        assertThat(CountingFileSystem.OPEN).hasValue(0);
        double share = CountingFileSystem.BYTES.doubleValue() / file.toFile().length();
        System.out.printf(
                Locale.ROOT,
                "%s: %s where %s: %.3f%% of the file in %s reads%n",
                file.getFileName(),
                aggregates,
                condition,
                100 * share,
                CountingFileSystem.READS);
        return new Cost(share, CountingFileSystem.READS.get(), result);
    }

    @Test
    void oneItemOfFourReadsAQuarter() {
        for (Path file : fields) {
            Cost cost = cost(file, "max(c)", "true");
            assertThat(cost.share).isBetween(0.249, 0.252);
            assertThat(cost.reads).isLessThan(2 * STEPS + 20);
            assertThat(cost.result.getFloat(0)).isEqualTo((float) Sample.value(3, STEPS - 1, 9999));
        }
    }

    @Test
    void oneStepReadsOneStep() {
        for (Path file : fields) {
            for (String condition : List.of("step = 7", "time = timestamp_ntz'2024-03-31 07:00:00'")) {
                Cost cost = cost(file, ALL, condition);
                assertThat(cost.share * STEPS).isBetween(0.99, 1.02);
                assertThat(cost.result.getDouble(0)).isEqualTo(SIZE * (Sample.value(1, 7, 0) + 4999.5));
            }
        }
    }

    @Test
    void stepsBetweenTheWantedOnesAreNotRead() {
        assertThat(cost(fields.get(0), ALL, "step in (2, 3) or step > 18").share * STEPS)
                .isBetween(2.99, 3.02);
    }

    @Test
    void aPointReadsNextToNothing() {
        for (Path file : fields) {
            Cost cost = cost(file, "count(b), min(b)", "index = 54321");
            assertThat(cost.share).isLessThan(0.001);
            assertThat(cost.result.getLong(0)).isEqualTo(STEPS);
            assertThat(cost.result.getFloat(1)).isEqualTo((float) Sample.value(2, 0, 54321));
        }
    }

    @Test
    void countingRowsReadsOnlyHeaders() {
        Cost cost = cost(fields.get(0), "count(*)", "true");
        assertThat(cost.share).isLessThan(0.001);
        assertThat(cost.result.getLong(0)).isEqualTo(SIZE * STEPS);
    }

    @Test
    void aFileThatTheDatesRuleOutHasOnlyItsHeaderRead() {
        Cost cost = cost(fields.get(0), "count(a)", "time < '2024-01-01'");
        assertThat(cost.share).isLessThan(0.001);
        assertThat(cost.result.getLong(0)).isZero();
    }

    @Test
    void oneItemOfAWideTimeSeriesIsNotFetchedValueByValue() {
        String[] names = IntStream.range(0, 600).mapToObj(i -> "n" + i).toArray(String[]::new);
        Path file = Sample.of(1, names).nonEquidistant().write(folder.resolve("wide.dfs0"), 500);
        Cost cost = cost(file, "count(n300)", "time >= '2024-04-01'");
        assertThat(cost.reads).isLessThan(30);
        assertThat(cost.result.getLong(0)).isEqualTo(500 - 24);
    }

    @Test
    void aWholeFileComesInFewReads() {
        Path series = Sample.of(1, "a", "b", "c", "d").nonEquidistant().write(folder.resolve("long.dfs0"), 100_000);
        for (Path file : List.of(fields.get(0), fields.get(1), series)) {
            Cost cost = cost(file, ALL + ", max(time)", "true");
            assertThat(cost.share).isBetween(1.0, 1.01);
            assertThat(cost.reads).isLessThan(30);
        }
    }
}
