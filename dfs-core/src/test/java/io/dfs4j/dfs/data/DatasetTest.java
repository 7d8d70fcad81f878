package io.dfs4j.dfs.data;

import static io.dfs4j.dfs.data.Samples.GAP;
import static io.dfs4j.dfs.data.Samples.LEVEL;
import static io.dfs4j.dfs.data.Samples.START;
import static io.dfs4j.dfs.data.Samples.counting;
import static io.dfs4j.dfs.data.Samples.grid;
import static io.dfs4j.dfs.data.Samples.hours;
import static io.dfs4j.dfs.data.Samples.mesh;
import static io.dfs4j.dfs.data.Samples.reopened;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatasetTest {
    @TempDir
    Path folder;

    @Test
    void aGapIsNaNAndGoesBackAsTheDeleteValueOfEachType() {
        for (DfsSimpleType type : List.of(
                DfsSimpleType.FLOAT, DfsSimpleType.DOUBLE, DfsSimpleType.BYTE, DfsSimpleType.INT, DfsSimpleType.UINT)) {
            Path path = folder.resolve(type + ".dfs0");
            try (Dataset read =
                            reopened(Dataset.of(hours(3), LEVEL.withDataType(type), new double[] {4, GAP, 8}), path);
                    IDfsFile file = DfsFileFactory.dfsGenericOpen(path)) {
                assertThat(read.series("level").values()).containsExactly(4, GAP, 8);
                assertThat(read.series("Level").get(Statistic.MEAN)).isEqualTo(6);
                assertThat(file.readItemTimeStep(1, 1).getDouble(0))
                        .isEqualTo(file.getFileInfo().getDeleteValue(type));
            }
        }
    }

    @Test
    void whatATypeCannotHoldIsRefusedAndLeavesNoFile() {
        Path path = folder.resolve("out.dfs0");
        Map.of(
                        "has no mark for a gap",
                                Dataset.of(hours(1), LEVEL.withDataType(DfsSimpleType.SHORT), new double[] {GAP}),
                        "whole numbers",
                                Dataset.of(hours(1), LEVEL.withDataType(DfsSimpleType.INT), new double[] {0.5}),
                        "too large for a float", Dataset.of(hours(1), LEVEL, new double[] {1e300}))
                .forEach((cause, dataset) -> assertThatThrownBy(() -> dataset.write(path))
                        .isInstanceOf(DfsException.class)
                        .hasMessageContainingAll(path.toString(), "'Level' at step 0", cause));
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aNewGridAndANewMeshComeBackWhereTheyWere() {
        try (Dataset cells = reopened(counting(grid(3, 2), 2), folder.resolve("a.dfs2"));
                Dataset elements = reopened(counting(mesh(0), 2), folder.resolve("a.dfsu"))) {
            assertThat(cells.geometry().x(5)).isEqualTo(125);
            assertThat(cells.geometry().y(5)).isEqualTo(215);
            assertThat(cells.series("Level", Place.xy(111, 219)).values()).containsExactly(4, 1004);
            assertThat(elements.series("Level", Place.xy(19, 1)).values()).containsExactly(2, 1002);
            assertThat(elements.series("Level", Place.xy(19, 1)).dates()).containsExactly(START, START.plusHours(1));
            assertThat(elements.geometry().areas()).containsOnly(50);
        }
    }

    @Test
    void anotherDatasetsGeometryOutlivesItsFile() {
        Geometry geometry;
        try (Dataset source = Dataset.open(Corpus.testdata("bay.dfsu"))) {
            geometry = source.geometry();
        }
        try (Dataset copy = reopened(counting(geometry, 1), folder.resolve("copy.dfsu"))) {
            assertThat(copy.geometry().differenceFrom(geometry)).isEmpty();
            assertThat(copy.read(1, 0)).endsWith(1575);
        }
    }

    @Test
    void selectionsComposeAndReadNothingUntilAsked() {
        List<Integer> read = new ArrayList<>();
        Dataset source = Dataset.of(grid(3, 2), hours(5)).with(Item.of("Other"), step -> {
            throw new AssertionError("never selected");
        });
        source = source.with(LEVEL, step -> {
            read.add(step);
            return new double[] {step, 1, 2, 3, 4, 10 * step};
        });
        Dataset peak = source.select("Level")
                .between(START.plusHours(1), START.plusHours(3))
                .steps(0, -1)
                .within(Area.box(120, 200, 130, 220))
                .overTime(Statistic.MAX);
        assertThat(read).isEmpty();
        assertThat(peak.read("Max: Level", 0)).containsExactly(2, 30);
        assertThat(read).containsExactly(1, 3);
        assertThat(peak.times().dates()).containsExactly(START.plusHours(1));
        assertThat(peak.geometry().x(0)).isEqualTo(125);
    }

    @Test
    void stepsAtUnequalDistancesKeepTheirDates() {
        try (Dataset source = reopened(counting(grid(2, 1), 6), folder.resolve("all.dfs2"));
                Dataset odd = reopened(source.steps(1, 3, 5), folder.resolve("odd.dfs2"));
                Dataset some = reopened(source.steps(1, 2, 5), folder.resolve("some.dfs2"))) {
            assertThat(odd.times().step()).isEqualTo(7200);
            assertThat(odd.times().date(2)).isEqualTo(START.plusHours(5));
            assertThat(some.times().isEven()).isFalse();
            assertThat(some.times().date(2)).isEqualTo(START.plusHours(5));
            assertThat(source.steps(1, 2, 5).series("Level", Place.index(1)).values())
                    .containsExactly(1001, 2001, 5001);
        }
    }

    @Test
    void aCutMeshIsAMeshWithLandOnItsNewEdge() {
        try (Dataset bay = Dataset.open(Corpus.testdata("bay.dfsu"));
                Dataset cut = reopened(bay.within(Area.box(354e3, 6153e3, 357e3, 6156e3)), folder.resolve("c.dfsu"))) {
            MeshGeometry mesh = (MeshGeometry) cut.geometry();
            for (int element = 0; element < mesh.size(); element++) {
                assertThat(cut.read(2, 1)[element])
                        .isEqualTo(bay.read(2, 1)[bay.geometry().find(mesh.x(element), mesh.y(element))]);
            }
            int leftmost = IntStream.range(0, mesh.nodeCount())
                    .boxed()
                    .min(Comparator.comparingDouble(mesh::nodeX))
                    .orElseThrow();
            assertThat(mesh.nodeCode(leftmost)).isEqualTo(1);
            assertThat(IntStream.range(0, mesh.nodeCount()).map(mesh::nodeCode)).contains(0);
        }
    }

    @Test
    void partsOfLargeRecordsEqualTheWhole() {
        try (Dataset big = reopened(counting(grid(1100, 1000), 3), folder.resolve("big.dfs2"))) {
            double[] part = new double[70_000];
            big.readPart(big.item(1), 2, 12_345, part.length, part);
            assertThat(part).isEqualTo(Arrays.copyOfRange(big.read(1, 2), 12_345, 82_345));
            assertThat(big.overTime(Statistic.MEAN).read(1, 0)).isEqualTo(big.read(1, 1));
            assertThat(big.minus(big).read(1, 2)).isEqualTo(new double[1_100_000]);
        }
    }

    @Test
    void threadsShareADataset() {
        try (Dataset source = reopened(counting(grid(40, 30), 200), folder.resolve("a.dfs2"))) {
            Dataset part = source.within(Area.box(200, 300, 300, 400));
            Dataset point = source.at(Place.index(7));
            IntStream.range(0, 4000).parallel().map(i -> i % 200).forEach(step -> {
                assertThat(part.read(1, step)[0]).isEqualTo(1000 * step + 410);
                assertThat(point.read(1, step)).containsExactly(1000 * step + 7);
            });
        }
    }

    @Test
    void mistakesNameTheFileAndTheCause() {
        Path path = folder.resolve("a.dfs2");
        try (Dataset source = reopened(counting(grid(3, 2), 2), path)) {
            Map.<String, Runnable>of(
                            "has no item 'Depth'; it has 1 'Level'", () -> source.item("Depth"),
                            "has the steps 0 to 1", () -> source.read(1, 2),
                            "has no layer", () -> source.layer(Layer.TOP),
                            "is outside", () -> source.series("Level", Place.xy(0, 0)),
                            "are local", () -> source.series("Level", Place.lonLat(12, 55)),
                            "needs a place", () -> source.series("Level"),
                            "no step in the selected time range", () -> source.between(START.plusDays(1), null),
                            "no cell or element has its centre", () -> source.within(Area.box(0, 0, 1, 1)),
                            "would replace the input", () -> source.steps(0).write(path),
                            "must not end in .dfs0", () -> source.write(path.resolveSibling("a.dfs2.dfs0")))
                    .forEach((cause, call) ->
                            assertThatThrownBy(call::run).hasMessageContainingAll(path.toString(), cause));
            assertThatThrownBy(() -> source.write(folder.resolve("a.nc"))).hasMessageContaining("io.dfs4j:dfs-formats");
        }
    }
}
