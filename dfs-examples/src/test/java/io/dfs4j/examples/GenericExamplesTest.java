package io.dfs4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsCustomBlock;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsFileInfo;
import io.dfs4j.dfs.ops.Comparison;
import io.dfs4j.dfs.ops.DfsOperations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GenericExamplesTest extends ExampleRunner {
    private static List<Object> header(IDfsFile file) {
        IDfsFileInfo info = file.getFileInfo();
        return List.of(
                info.getFileTitle(),
                info.getApplicationTitle(),
                info.getApplicationVersion(),
                info.getDataType(),
                info.getStatsType(),
                info.isFileCompressed(),
                info.getProjection().getWKTString(),
                info.getCustomBlocks().stream().map(IDfsCustomBlock::getName).toList(),
                Arrays.stream(DfsSimpleType.values()).map(info::getDeleteValue).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"all-axes.dfs", "all-types.dfs1", "bay.dfsu", "compressed.dfs3", "rain.dfs0"})
    void copyFile(String name) {
        run("CopyFile", data(name), out(name));
        assertThat(new DfsOperations().compare(data(name), out(name), 0))
                .isEqualTo(new Comparison(List.of(), List.of()));
        assertThat(read(out(name), GenericExamplesTest::header))
                .isEqualTo(read(data(name), GenericExamplesTest::header));
    }

    @Test
    void mergeItems() throws IOException {
        Path doubled = copy("rain.dfs0");
        run("UpdateDfs0", doubled, 1, 2);
        run("MergeItems", data("rain.dfs0"), doubled, out("both.dfs0"));
        assertThat(run("ReadDfs0", out("both.dfs0"))).hasSize(6).contains("2024-03-01T00:07\t1.5\t3.0");
        assertThat(refusal("MergeItems", data("bay.dfs2"), data("gauges.dfs0"), out("no")))
                .contains("differ");
        assertThat(refusal("MergeItems", data("bay.dfs2"), data("bay.dfsu"), out("no")))
                .contains("differ");
    }

    @Test
    void appendFileSkipsTheOverlapAndRefusesAGap() throws IOException {
        Path file = copy("bay.dfs2");
        Path later = Files.copy(file, out("later.dfs2"));
        run("ChangeTimeAxis", later, START.plusHours(8), 7200);
        assertThat(refusal("AppendFile", file, later)).contains("needs 2024-03-01T06:00, but got 2024-03-01T08:00");
        assertThat(dates(file)).hasSize(3);

        run("ChangeTimeAxis", later, START.plusHours(4), 7200);
        run("AppendFile", file, later);
        assertThat(dates(file)).hasSize(5).endsWith(START.plusHours(8));
        assertThat(values(file, 1, 3)).containsExactly(values(later, 1, 1));
    }

    @Test
    void staticToDynamic() {
        run("StaticToDynamic", data("bay.dfs2"), out("bed.dfs2"));
        double[] bed = read(data("bay.dfs2"), file -> file.readStaticItem(1).toDoubleArray());
        assertThat(names(out("bed.dfs2"))).containsExactly("Bathymetry");
        assertThat(values(out("bed.dfs2"), 1, 0)).containsExactly(bed);
    }

    @Test
    void changeHeader() throws IOException {
        Path file = copy("rain.dfs0");
        run("ChangeHeader", file, "Rain at the harbour office");
        assertThat(read(file, GenericExamplesTest::header))
                .startsWith("Rain at the harbour office", "dfs4j examples", 2);
        assertThat(series(file, 1, 0)).containsExactly(0, 0.4f, 1.5, 0.2f);
    }

    @Test
    void changeTimeAxis() throws IOException {
        Path file = copy("boundary.dfs1");
        run("ChangeTimeAxis", file, "2025-01-31T12:00", 90);
        assertThat(dates(file).get(2)).isEqualTo("2025-01-31T12:03:00");
    }

    @Test
    void changeCustomBlock() throws IOException {
        Path file = copy("bay.dfs2");
        run("ChangeCustomBlock", file, "M21_Misc", 3, 25);
        IDfsCustomBlock block =
                read(file, dfs -> dfs.getFileInfo().getCustomBlocks().get(0));
        assertThat((float[]) block.getValues()).containsExactly(0, 0.2f, -900, 25, 0, 0, 0);
    }

    @Test
    void difference() throws IOException {
        Path doubled = copy("rain.dfs0");
        run("UpdateDfs0", doubled, 1, 2);
        assertThat(run("Difference", data("rain.dfs0"), doubled, out("diff.dfs0")))
                .containsExactly("Rain: 3 values differ, by up to 1.5 at step 2");
        assertThat(series(out("diff.dfs0"), 1, 0)).containsExactly(0, -0.4f, -1.5, -0.2f);
    }
}
