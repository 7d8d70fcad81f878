package io.dfs4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FiltersTest {
    @TempDir
    Path folder;

    @Test
    void pushedFiltersGiveTheRowsThatSparksOwnDo() {
        Sample.of(2000, "a").write(folder.resolve("even.dfs1"), 6);
        double[] backAndForth = {3, 1, 1, 4, 0, 2};
        Sample.of(1500, "a")
                .time(Sample.FACTORY.createTemporalNonEqCalendarAxis(EumUnit.HOUR, Sample.START), i -> backAndForth[i])
                .write(folder.resolve("uneven.dfs1"), 6);
        Dataset<Row> table = Spark.load(folder);
        Dataset<Row> copy = Spark.SESSION.createDataFrame(table.collectAsList(), table.schema());

        for (String condition : List.of(
                "step > 1 and step <= 4 and index >= 1990",
                "step in (0, 5, 99, null) and index in (1499, 3, 1500, -1)",
                "step <=> 2 and (index < 700 or index > 1200)",
                "index between 1400 and 1600 and step != 3",
                "(step = 1 and index = 5) or (step = 4 and index = 1700)",
                "step = 0 or a = 1030007",
                "time < '2024-03-31 01:00:00' or time >= '2024-03-31 04:00:00'",
                "time in (timestamp_ntz'2024-03-31 01:00:00', timestamp_ntz'2024-03-31 03:00:00') and index < 1",
                "time > '2024-03-31 02:59:59.999999' and step < 3.5 and index = 0")) {
            List<Row> expected = copy.where(condition).collectAsList();
            assertThat(expected).as(condition).isNotEmpty();
            assertThat(table.where(condition).collectAsList()).as(condition).isEqualTo(expected);
        }
    }

    @Test
    void planningDropsWhatTheFiltersRuleOut() {
        Dataset<Row> table = Spark.load(Sample.of(10, "a").write(folder.resolve("a.dfs1"), 3));
        for (String condition : List.of("step > 2", "index = 10")) {
            assertThat(table.where(condition).javaRDD().getNumPartitions())
                    .as(condition)
                    .isZero();
        }
        assertThat(table.where("step = 1 and a > 0")
                        .queryExecution()
                        .executedPlan()
                        .toString())
                .contains("PushedFilters: [EqualTo(step,1)]");
    }

    @Test
    void rangesAgreeWithABitSet() {
        Random random = new Random(9);
        for (int round = 0; round < 500; round++) {
            BitSet a = BitSet.valueOf(new long[] {random.nextLong()});
            BitSet b = BitSet.valueOf(new long[] {random.nextLong() & random.nextLong()});
            Ranges either = Ranges.union(Stream.of(ranges(a), ranges(b)));
            Ranges both = ranges(a).intersect(ranges(b));
            for (int i = 0; i <= 64; i++) {
                assertThat(either.contains(i)).isEqualTo(a.get(i) || b.get(i));
                assertThat(both.contains(i)).isEqualTo(a.get(i) && b.get(i));
            }
            a.or(b);
            assertThat(either).isEqualTo(ranges(a));
            assertThat(either.count()).isEqualTo(a.cardinality());
        }
    }

    private static Ranges ranges(BitSet members) {
        return Ranges.union(members.stream().mapToObj(i -> Ranges.of(i, i)));
    }
}
