package io.dfs4j.dfs;

import static io.dfs4j.dfs.Samples.FACTORY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.dfs0.Dfs0Util;
import io.dfs4j.dfs.model.DfsAbstractFile;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.StatType;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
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
            Dfs0Util.writeDfs0DataDouble(bulk, seconds, rows);
            Dfs0Util.writeDfs0DataDouble(new DfsAbstractFile(single) {}, seconds, rows);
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
            Dfs0Util.writeDfs0DataDouble(file, new double[1], rows);
            assertThat(Dfs0Util.readDfs0DataDouble(file)[0]).containsExactly(0, Samples.GAP, Samples.GAP);
            assertThat(rows[0][0]).isEqualTo(-1e-255);
        }
    }

    @Test
    void aBadRowIsRefusedBeforeAnyIsWritten() {
        try (IDfsFile file = create("f")) {
            assertThatThrownBy(() -> Dfs0Util.writeDfs0DataDouble(
                            file, new double[2], new double[][] {new double[7], {0, 0, 1.5, 0, 0, 0, 0}}))
                    .hasMessageContainingAll("row 1, item 3", "whole numbers");
            assertThatThrownBy(() -> Dfs0Util.writeDfs0DataDouble(
                            file, new double[2], new double[][] {new double[7], new double[8]}))
                    .hasMessageContaining("expected 7 values in row 1");
            assertThat(file.countTimeStepsOnDisk()).isZero();
        }
    }

    @Test
    void aWideFile() {
        try (IDfsFile file = Samples.create(Samples.builder(Samples.minutes(), 20_000, 1), folder.resolve("f"))) {
            double[] row = IntStream.range(0, 20_000).asDoubleStream().toArray();
            Dfs0Util.writeDfs0DataDouble(file, new double[2], new double[][] {row, row});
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
}
