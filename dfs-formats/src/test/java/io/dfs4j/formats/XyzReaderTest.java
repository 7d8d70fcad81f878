package io.dfs4j.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XyzReaderTest {
    private static final XyzReader READER = XyzReader.defaults();
    private static final GridGeometry ROW = GridGeometry.of(CoordinateSystem.LOCAL, 0, 0.5, 2, 1, 3, 1);

    @TempDir
    Path folder;

    private Path xyz(String text) throws IOException {
        return Files.writeString(folder.resolve("a.xyz"), text);
    }

    @Test
    void everySpellingGivesThePlaneInsideThePointsAndNothingOutside() throws IOException {
        for (String text : List.of(
                "0 0 0.5\n4 0 4.5\n0 4 0.5\n",
                "Survey 2024\r\nx,y,z\r\n0,0,0.5\r\n4, 0, 4.5\r\n\r\n0,4,0.5",
                "0;0;0,5\n4;0;4,5\n0;4;0,5\n;;",
                "0\t0\t0,5\tbuoy A\n4\t0\t4,5\tbuoy B\n# remark\n0\t4\t0,5\tC",
                "# id Northing Easting Level (m)\n1 0 0 0.5\n2 0 4 4.5\n3 4 0 0.5",
                "0 0 0\n0 0 1\n4 0 4.5\n0 4 0.5\n9 0 NaN")) {
            double[] levels = READER.on(xyz(text), ROW).read(1, 0);
            assertThat(List.of(levels[0], levels[1], levels[2])).as(text).containsExactly(1.5, 3.5, Double.NaN);
        }
    }

    @Test
    void aGriddedFileKeepsItsPointsOnItsEdgeToo() throws IOException {
        String text = IntStream.range(0, 600)
                .mapToObj(i -> (500_000.1 + i % 30 * 2.5) + " " + (6_200_000.3 + i / 30 * 2.5) + " " + i * i)
                .collect(Collectors.joining("\n"));
        for (XyzReader reader : List.of(READER, READER.maxSide(4))) {
            Dataset grid = reader.projection("EPSG:25832").onGrid(xyz(text), 2.5);
            assertThat(grid.read(1, 0))
                    .containsExactly(
                            IntStream.range(0, 600).mapToDouble(i -> i * i).toArray(), within(1e-3));
        }
    }

    @Test
    void longTrianglesCanBeLeftOut() throws IOException {
        Path file = xyz("0 0 1\n2 0 1\n2 2 1\n0 2 1\n50 1 1");
        assertThat(READER.on(file, ROW).read(1, 0)).doesNotContain(Double.NaN);
        assertThat(READER.maxSide(3).on(file, ROW).read(1, 0)).containsExactly(1, Double.NaN, Double.NaN);
    }

    @Test
    void nodesOutsideThePointsKeepTheirZ() throws IOException {
        MeshFile mesh = MeshGeometry.of(
                        CoordinateSystem.LOCAL,
                        new double[] {1, 9, 1},
                        new double[] {1, 1, 2},
                        new double[] {-7, -8, -9},
                        new int[][] {{0, 1, 2}})
                .toMeshFile();
        assertThat(READER.onMesh(xyz("0 0 0\n4 0 0\n0 4 4"), mesh).getZ())
                .containsExactly(new double[] {1, -8, 2}, within(1e-12));
        assertThat(mesh.getZ()).containsExactly(-7, -8, -9);
        assertThat(READER.onMesh(xyz("x y Z [ft]\n0 0 0\n4 0 0\n0 4 4"), mesh).getZ())
                .containsExactly(new double[] {0.3048, -8, 0.6096}, within(1e-12));
    }

    @Test
    void whatIsUnclearIsRefused() throws IOException {
        Map<String, String> faults = Map.of(
                "0 0 1 5\n4 0 1 5\n0 4 1 5", "--columns",
                "0 0 1\n4 0\n0 4 1", "line 2: there is no column 3",
                "0 0 1\n4 0 x\n0 4 1", "line 2: 'x' is not",
                "x,y,z\n0,5,0,5,1", "the header names 3",
                "#N/A 0 1\n4 0 1\n0 4 1", "line 1: '#N/A'",
                "0 0 1\n1 1 1\n2 2 1", "span no area",
                "50 0 1\n54 0 1\n50 4 1", "cover none");
        for (Map.Entry<String, String> fault : faults.entrySet()) {
            Path file = xyz(fault.getKey());
            assertThatThrownBy(() -> READER.on(file, ROW))
                    .isInstanceOf(DfsException.class)
                    .hasMessageContainingAll("a.xyz", fault.getValue());
        }
        assertThat(READER.columns(1, 2, 4)
                        .on(xyz("0 0 1 5\n4 0 1 5\n0 4 1 5"), ROW)
                        .read(1, 0)[0])
                .isEqualTo(5);
    }

    @Test
    void aHeaderTellsOfDegreesFeetAndDepths() throws IOException {
        Path file = xyz("Lat,Lon,Depth (ft)\n55,12,6\n55,13,6\n56,12,6");
        Dataset grid = READER.onGrid(file, 1);
        assertThat(grid.geometry().coordinates().isGeographic()).isTrue();
        assertThat(grid.item(1).unit()).isEqualTo(EumUnit.FEET);
        assertThat(grid.read(1, 0)[0]).isCloseTo(-6, within(1e-9));
        assertThat(READER.columns(2, 1, 3).onGrid(file, 1).read(1, 0)[0]).isCloseTo(6, within(1e-9));
        assertThat(READER.onGrid(xyz("x,y,depth\n0,0,-6\n1,0,-6\n0,1,0"), 1).read(1, 0)[0])
                .isCloseTo(-6, within(1e-9));
    }
}
