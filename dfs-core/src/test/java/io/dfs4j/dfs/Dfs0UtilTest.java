package io.dfs4j.dfs;

import static io.dfs4j.dfs.Samples.FACTORY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.dfs0.Dfs0Util;
import io.dfs4j.dfs.model.DfsAbstractFile;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Dfs0UtilTest {
    @TempDir
    Path folder;

    private IDfsFile create(String name) {
        DfsBuilder builder =
                Samples.builder(FACTORY.createTemporalNonEqCalendarAxis(EumUnit.MINUTE, Samples.START), 0, 1);
        builder.setItemStatisticsType(StatType.REGULAR_STAT);
        for (DfsSimpleType type : DfsSimpleType.values()) {
            builder.addDynamicItem(Samples.item(type.name(), type, FACTORY.createAxisEqD0()));
        }
        return Samples.create(builder, folder.resolve(name));
    }

    @Test
    void aTableGivesTheSameBytesAsRecordByRecord() throws IOException {
        double[] seconds =
                IntStream.range(0, 5000).mapToDouble(step -> 30.0 * step).toArray();
        double[][] rows = new double[seconds.length][];
        Arrays.setAll(rows, i ->
                new double[] {i % 7 == 0 ? Samples.GAP : i / 4.0, i * 0.1, i % 100, -i, 4e9 + i, -i, 60_000 + i});
        try (IDfsFile bulk = create("bulk");
                IDfsFile single = create("single")) {
            Dfs0Util.writeDfs0DataInSeconds(bulk, seconds, rows);
            Dfs0Util.writeDfs0DataInSeconds(new DfsAbstractFile(single) {}, seconds, rows);
            assertThat(bulk.readTime(1)).isEqualTo(0.5);
            double[][] table = Dfs0Util.readDfs0DataDouble(single);
            assertThat(table).isDeepEqualTo(Dfs0Util.readDfs0DataDouble(new DfsAbstractFile(bulk) {}));
            assertThat(table[4999]).startsWith(seconds[4999]).endsWith(rows[4999]);
        }
        assertThat(Samples.bytes(folder.resolve("bulk")).position(130))
                .isEqualTo(Samples.bytes(folder.resolve("single")).position(130));
    }

    @Test
    void theDoubleDeleteValueIsAGapInAFloatItem() {
        try (IDfsFile file = Samples.create(Samples.builder(Samples.minutes(), 2, 1), folder.resolve("f"))) {
            double[][] rows = {{-1e-255, -1e-35}};
            Dfs0Util.writeDfs0DataInSeconds(file, new double[1], rows);
            assertThat(Dfs0Util.readDfs0DataDouble(file)[0]).containsExactly(0, Samples.GAP, Samples.GAP);
            assertThat(rows[0][0]).isEqualTo(-1e-255);
        }
    }

    @Test
    void aBadRowIsRefusedBeforeAnyIsWritten() {
        try (IDfsFile file = create("f")) {
            assertThatThrownBy(() -> Dfs0Util.writeDfs0DataInSeconds(
                            file, new double[2], new double[][] {new double[7], {0, 0, 1.5, 0, 0, 0, 0}}))
                    .hasMessageContainingAll("row 1, item 3", "whole numbers");
            assertThatThrownBy(() -> Dfs0Util.writeDfs0DataInSeconds(
                            file, new double[2], new double[][] {new double[7], new double[8]}))
                    .hasMessageContaining("expected 7 values in row 1");
            assertThat(file.countTimeStepsOnDisk()).isZero();
        }
    }

    @Test
    void aWideFile() {
        try (IDfsFile file = Samples.create(Samples.builder(Samples.minutes(), 20_000, 1), folder.resolve("f"))) {
            double[] row = IntStream.range(0, 20_000).asDoubleStream().toArray();
            Dfs0Util.writeDfs0DataInSeconds(file, new double[2], new double[][] {row, row});
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(folder.resolve("f"))) {
            assertThat(Dfs0Util.readDfs0DataDouble(file)[1])
                    .startsWith(60, 0, 1)
                    .endsWith(19_999);
        }
    }

    @Test
    void aGridIsNoTable() {
        try (IDfsFile file = Samples.testdata("bay.dfs2")) {
            assertThatThrownBy(() -> Dfs0Util.readDfs0DataDouble(file))
                    .hasMessageContainingAll("bay.dfs2 is not a dfs0", "EQ_D2");
        }
    }

    private Path fourSteps(IDfsTemporalAxis axis) {
        Path path = folder.resolve("four.dfs0");
        try (IDfsFile file = Samples.create(Samples.builder(axis, 1, 1), path)) {
            Dfs0Util.rewriteDfs0DataInAxisUnit(
                    file, new double[] {0, 0.1, 0.7, 3}, new double[][] {{1}, {2}, {3}, {4}});
        }
        return path;
    }

    @Test
    @SuppressWarnings("deprecation")
    void aTableThatIsWrittenBackReplacesItsSteps() {
        for (IDfsTemporalAxis axis : List.of(Samples.minutes(), FACTORY.createTemporalNonEqTimeAxis(EumUnit.HOUR))) {
            try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(fourSteps(axis))) {
                double[] stored = file.readTimes();
                double[][] rows = Dfs0Util.readDfs0DataDouble(file);
                double[] seconds =
                        Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
                Dfs0Util.writeDfs0DataDouble(file, seconds, new double[][] {{5}, {6}, {7}, {8}});
                assertThat(file.readTimeSeries(1, 0)[0]).containsExactly(5, 6, 7, 8);
                assertThat(file.readTimes()).containsExactly(stored);
            }
        }
    }

    @Test
    void dummyTimesAreNotTakenForThoseOfASingleStep() {
        Path path = Samples.write(folder.resolve("one.dfs0"), Samples.minutes(), 1, 1);
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(path)) {
            for (int pass = 1; pass <= 2; pass++) {
                Dfs0Util.readDfs0DataDouble(file);
                Dfs0Util.writeDfs0DataInSeconds(file, new double[1], new double[][] {{pass, 0}});
            }
            Dfs0Util.writeDfs0DataInSeconds(file, new double[1], new double[][] {{3, 0}});
            assertThat(file.readTimeSeries(1, 0)[0]).containsExactly(2, 3);
        }
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(Samples.write(path, Samples.minutes(), 1, 1))) {
            double first = Dfs0Util.readDfs0DataDouble(file)[0][1];
            Dfs0Util.writeDfs0DataInSeconds(file, new double[2], new double[][] {{5, 0}, {6, 0}});
            assertThat(file.readTimeSeries(1, 0)[0]).containsExactly(first, 5, 6);
        }
    }

    @Test
    void otherTimesGoOnFromTheCursor() {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpenEdit(fourSteps(Samples.minutes()))) {
            Dfs0Util.readDfs0DataDouble(file);
            Dfs0Util.writeDfs0DataInSeconds(file, new double[1], new double[][] {{5}});
            Dfs0Util.writeDfs0DataInSeconds(file, new double[2], new double[][] {{6}, {7}});
            Dfs0Util.rewriteDfs0DataInAxisUnit(file, new double[1], new double[][] {{9}});
            assertThat(file.readTimeSeries(1, 0)[0]).containsExactly(9, 2, 3, 4, 5, 6, 7);
        }
    }
}
