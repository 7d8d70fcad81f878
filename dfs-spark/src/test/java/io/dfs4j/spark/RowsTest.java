package io.dfs4j.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowsTest {
    @TempDir
    Path folder;

    @Test
    void hasOneRowForEachStepAndIndex() {
        Dataset<Row> table = Spark.load(Sample.of(5000, "a", "b").write(folder.resolve("水位 [1].dfs1"), 3));

        assertThat(table.schema().catalogString())
                .isEqualTo("struct<file:string,step:int,time:timestamp_ntz,index:int,a:float,b:float>");
        assertThat(table.queryExecution().executedPlan().toString()).contains("ColumnarToRow");
        List<Row> rows = table.collectAsList();
        assertThat(rows).hasSize(15_000);
        assertThat(rows.get(0).getString(0)).startsWith("file:").endsWith("/水位 [1].dfs1");
        for (int i = 0; i < rows.size(); i++) {
            int step = i / 5000;
            int index = i % 5000;
            assertThat(IntStream.range(1, 6).mapToObj(rows.get(i)::get).toList())
                    .isEqualTo(List.of(
                            step, Sample.START.plusHours(step), index, (float) Sample.value(1, step, index), (float)
                                    Sample.value(2, step, index)));
        }
    }

    @Test
    void keepsEveryTypeAndMakesDeleteValuesNull() {
        double[] extremes = {1.5, 1e300, -128, Integer.MIN_VALUE, 0xFFFF_FFFFL, Short.MIN_VALUE, 0xFFFF};
        Sample sample = new Sample().values((item, step, index) -> index == 0 ? extremes[item - 1] : 7);
        for (DfsSimpleType type : DfsSimpleType.values()) {
            sample.item(type.name(), Sample.LEVEL, type, Sample.FACTORY.createAxisDummy(2000));
        }
        sample.builder.setDeleteValueFloat(7);
        sample.builder.setDeleteValueDouble(7);
        sample.builder.setDeleteValueByte((byte) 7);
        sample.builder.setDeleteValueInt(7);
        sample.builder.setDeleteValueUnsignedInt(7);
        Dataset<Row> table = Spark.load(sample.write(folder.resolve("types.dfs1"), 1));

        for (String condition : List.of("true", "index < 2")) {
            List<Row> rows = table.where(condition).collectAsList();
            assertThat(IntStream.range(4, 11).mapToObj(rows.get(0)::get))
                    .containsExactly(
                            1.5f, 1e300, (byte) -128, Integer.MIN_VALUE, 0xFFFF_FFFFL, Short.MIN_VALUE, 0xFFFF);
            assertThat(IntStream.range(4, 11).mapToObj(rows.get(1)::get))
                    .containsExactly(null, null, null, null, null, (short) 7, 7);
        }
    }

    @Test
    void eachFileHasItsOwnDeleteValue() {
        float[] markers = {-1e-35f, -1e-30f};
        for (int i = 0; i < 2; i++) {
            Sample sample = Sample.of(2, "a").values((item, step, index) -> markers[index]);
            sample.builder.setDeleteValueFloat(markers[i]);
            sample.write(folder.resolve(i + ".dfs1"), 1);
        }
        assertThat(Spark.<Float>column(Spark.load(folder), "a")).containsExactly(null, -1e-30f, -1e-35f, null);
    }

    @Test
    void aTableOverLevelsHasNoDatesThoughItHasAStart() {
        Dataset<Row> table = Spark.load(Sample.of(1, "a")
                .time(Sample.FACTORY.createTemporalEqCalendarAxis(EumUnit.METER, Sample.START, 0, 0.5), step -> 0)
                .write(folder.resolve("levels.dfs0"), 3));
        assertThat(Spark.<Double>column(table.where("time > 0"), "time")).containsExactly(0.5, 1.0);
    }

    @Test
    void datesHaveNoZoneAndAWideRange() {
        List<LocalDateTime> expected = new ArrayList<>();
        // Clocks in Copenhagen skip the second of these.
        for (String text : List.of("0100-01-01T00:00", "2024-03-31T02:30", "2500-01-01T00:00")) {
            LocalDateTime start = LocalDateTime.parse(text);
            Sample.of(1, "a")
                    .time(Sample.FACTORY.createTemporalEqCalendarAxis(EumUnit.SEC, start, 0, 0.03), step -> 0)
                    .write(folder.resolve(start.getYear() + ".dfs0"), 2);
            expected.addAll(List.of(start, start.plusNanos(30_000_000)));
        }
        Spark.with(
                "spark.sql.session.timeZone",
                "Europe/Copenhagen",
                () -> assertThat(Spark.<LocalDateTime>column(Spark.load(folder), "time"))
                        .isEqualTo(expected));
    }

    @Test
    void aTableOverLevelsHasNumbersAsTimes() {
        Path file = Sample.of(1, "volume")
                .time(Sample.FACTORY.createTemporalNonEqTimeAxis(EumUnit.METER), step -> step * 0.5 - 1)
                .write(folder.resolve("table.dfs0"), 5);
        Dataset<Row> table = Spark.load(file);

        assertThat(table.schema().apply("time").metadata().getString("unit")).isEqualTo("meter");
        assertThat(Spark.<Double>column(table, "time")).containsExactly(-1.0, -0.5, 0.0, 0.5, 1.0);
        assertThat(Spark.<Integer>column(table.where("time > -1 and time <= -0.0"), "step"))
                .containsExactly(1, 2);
    }

    @Test
    void aFileWithNoStepsHasNoRows() {
        assertThat(Spark.load(Sample.of(3, "a").write(folder.resolve("empty.dfs1"), 0))
                        .collectAsList())
                .isEmpty();
    }

    @Test
    void aLargeFileSplitsBySteps() {
        Path file = Sample.of(1000, "a").write(folder.resolve("large.dfs1"), 10);
        Spark.with("spark.sql.files.maxPartitionBytes", "12000", () -> {
            Dataset<Row> table = Spark.load(file).selectExpr("spark_partition_id() as part", "step", "a");
            List<Row> parts = table.groupBy("part").count().sort("part").collectAsList();
            assertThat(parts).extracting(row -> row.getLong(1)).containsExactly(3000L, 3000L, 3000L, 1000L);
            assertThat(table.select("a").distinct().count()).isEqualTo(10_000);
        });
    }

    @Test
    void manySmallFilesShareTasksAndAreAllClosed() {
        for (int i = 0; i < 40; i++) {
            Sample.of(1, "a").write(folder.resolve(i + ".dfs0"), 2);
        }
        Dataset<Row> table = Spark.reader().load(CountingFileSystem.name(folder));
        assertThat(table.javaRDD().getNumPartitions()).isEqualTo(2);
        assertThat(Spark.<String>column(table, "file").stream().distinct()).hasSize(40);
        assertThat(table.limit(1).collectAsList()).hasSize(1);
        assertThat(CountingFileSystem.OPEN).hasValue(0);
    }
}
