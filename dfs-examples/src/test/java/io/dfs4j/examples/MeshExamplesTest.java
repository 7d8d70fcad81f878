package io.dfs4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.DfsuUtil;
import io.dfs4j.dfs.dfsu.ElementLocator;
import io.dfs4j.dfs.dfsu.MeshBuilder;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class MeshExamplesTest extends ExampleRunner {
    private Path small() {
        run("CreateDfsu", out("small.dfsu"));
        return out("small.dfsu");
    }

    @Test
    void createAndReadDfsu() {
        assertThat(run("ReadDfsu", small()))
                .containsExactly(
                        "DFSU_2D: 6 nodes, 3 elements, 2 steps",
                        "Node 1 at 0.0, 0.0",
                        "Node 2 at 100.0, 0.0",
                        "Node 5 at 100.0, 100.0",
                        "Node 4 at 0.0, 100.0",
                        "Water level: 0.1");
    }

    @Test
    void findElement() {
        assertThat(run("FindElement", small(), 110, 90)).containsExactly("Index 2, nodes [2, 6, 5]");
        assertThat(refusal("FindElement", data("bay.dfsu"), 0, 0)).contains("outside");
    }

    @Test
    void changeGeometry() {
        Path path = small();
        run("ChangeGeometry", path, 1000, -5);
        try (DfsuFile file = DfsuFile.open(path)) {
            assertThat(file.getX()).containsExactly(1000, 1100, 1200, 1000, 1100, 1200);
            assertThat(file.getY()).containsExactly(-5, -5, -5, 95, 95, 95);
        }
    }

    @Test
    void extractDfs0() {
        run("ExtractDfs0", small(), out("point.dfs0"), 110, 90);
        assertThat(run("ReadDfs0", out("point.dfs0")))
                .containsExactly(
                        "Item 1: Water level at 110 90, Water Level [m]",
                        "2024-03-01T00:00\t0.0",
                        "2024-03-01T00:10\t0.2");
    }

    /** Two triangles, with two layers under the first and one under the second. */
    private Path layered() {
        DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_3D_SIGMA_Z);
        float[] z = {-2, -1, 0, -2, -1, 0, -2, -1, 0, -1, 0};
        builder.setProjection(new DfsFactory().createProjection("NON-UTM"));
        builder.setNodes(
                new double[] {0, 0, 0, 1, 1, 1, 0, 0, 0, 1, 1},
                new double[] {0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1},
                z,
                new int[11]);
        builder.setElements(new int[][] {{1, 4, 7, 2, 5, 8}, {2, 5, 8, 3, 6, 9}, {5, 10, 8, 6, 11, 9}});
        builder.setNumberOfSigmaLayers(1);
        builder.setTimeInfo(START, 60);
        builder.addDynamicItem("Salinity", EumQuantity.inDefaultUnit(EumItem.SALINITY));
        try (DfsuFile file = builder.createFile(out("3d.dfsu"))) {
            file.writeItemTimeStepNext(0, z);
            file.writeItemTimeStepNext(0, new float[] {30, 20, 10});
        }
        return out("3d.dfsu");
    }

    @Test
    void extractLayer() {
        Path solid = layered();
        run("ExtractLayer", solid, out("top.dfsu"), -1);
        run("ExtractLayer", solid, out("lowest.dfsu"), 1);
        assertThat(names(out("top.dfsu"))).containsExactly("Salinity");
        assertThat(values(out("top.dfsu"), 1, 0)).containsExactly(20, 10);
        assertThat(values(out("lowest.dfsu"), 1, 0)).containsExactly(30, 1e-35f);
        assertThat(refusal("ExtractLayer", solid, out("no.dfsu"), 3)).contains("but got 3");
        assertThat(out("no.dfsu")).doesNotExist();
    }

    @Test
    void mergeItemsRefusesASecondZItem() {
        Path solid = layered();
        assertThat(refusal("MergeItems", solid, solid, out("no.dfsu"))).contains("several sizes");
    }

    @Test
    void dfs2ToDfsu() {
        run("Dfs2ToDfsu", data("bay.dfs2"), out("bay.dfsu"));
        double[] cells = values(data("bay.dfs2"), 1, 2);
        try (DfsuFile file = DfsuFile.open(out("bay.dfsu"))) {
            double[] elements = file.readItemTimeStep(1, 2).toDoubleArray();
            assertThat(elements)
                    .containsExactly(Arrays.stream(cells)
                            .filter(value -> value != -1e-35f)
                            .toArray());
            int element = ElementLocator.of(file)
                    .findElement(350_000 + 10 * 200, 6_150_000 + 22 * 200)
                    .orElseThrow();
            assertThat(elements[element]).isEqualTo(cells[10 + 60 * 22]);
            assertThat(DfsuUtil.calculateElementAreas(file)[element]).isCloseTo(200 * 200, within(0.01));
            assertThat(file.getCode()).containsOnly(0, 1);
            assertThat(file.getDateTimes()).isEqualTo(dates(data("bay.dfs2")));
        }
    }

    @Test
    void extractSubArea() {
        run("ExtractSubArea", small(), out("part.dfsu"), 100, 0, 200, 100);
        try (DfsuFile file = DfsuFile.open(out("part.dfsu"))) {
            assertThat(file.getX()).containsExactly(100, 200, 100, 200);
            assertThat(file.getZ()).containsExactly(-4, -2, -4, -2);
            assertThat(file.getElementTable()).isDeepEqualTo(new int[][] {{1, 2, 4}, {1, 4, 3}});
            assertThat(file.readItemTimeStep(1, 1).getFloatData()).containsExactly(0.1f, 0.2f);
        }
    }

    /** Two unit squares, one above the other. */
    private Path strip(String name, double west) {
        MeshBuilder builder = new MeshBuilder();
        builder.setProjection("NON-UTM");
        double[] x = {west, west + 1, west, west + 1, west, west + 1};
        builder.setNodes(x, new double[] {0, 0, 1, 1, 2, 2}, new double[6], new int[] {1, 1, 2, 2, 1, 1});
        builder.setElements(new int[][] {{1, 2, 4, 3}, {3, 4, 6, 5}});
        builder.createMesh().write(out(name));
        return out(name);
    }

    @Test
    void mergeMeshes() {
        run("MergeMeshes", strip("west.mesh", 0), strip("east.mesh", 1.001), out("both.mesh"), 0.01);
        MeshFile mesh = MeshFile.readMesh(out("both.mesh"));
        assertThat(mesh.getElementTable())
                .isDeepEqualTo(new int[][] {{1, 2, 4, 3}, {3, 4, 6, 5}, {2, 7, 8, 4}, {4, 8, 9, 6}});
        assertThat(mesh.getCode()).containsExactly(1, 1, 2, 0, 1, 1, 1, 2, 1);
    }
}
