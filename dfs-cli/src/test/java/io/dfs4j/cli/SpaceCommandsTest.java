package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SpaceCommandsTest {
    @TempDir
    Path folder;

    private Path grid;

    /** Two cells of 10 m, turned so that the y axis points east: their centres are at 5,15 and 5,5. */
    @BeforeEach
    void writeGrid() {
        grid = folder.resolve("grid.dfs2");
        Times hours = Times.every(LocalDateTime.of(2024, 3, 1, 0, 0), Duration.ofHours(1), 2);
        Dataset.of(GridGeometry.of(CoordinateSystem.LOCAL, 0, 20, 10, 10, 2, 1, 90), hours)
                .with(Item.of("U", EumItem.U_VELOCITY, EumUnit.METER_PER_SEC), new double[] {1, 2, 3, 4})
                .with(Item.of("V", EumItem.V_VELOCITY, EumUnit.METER_PER_SEC), new double[] {5, 6, 7, 8})
                .write(grid);
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void aSelectedComponentIsTurnedWithTheOther() {
        for (String out : List.of("regrid u.dfs2", "export u.tif")) {
            Path path = folder.resolve(out.split(" ")[1]);
            dfs(out.split(" ")[0], grid, path, "--cell", 10, "--item", "U").succeeds();
            try (Dataset result = Dataset.open(path)) {
                assertThat(result.items()).hasSize(1);
                assertThat(result.read(1, 0)).containsExactly(new double[] {6, 5}, within(1e-5));
            }
        }
    }

    @Test
    void pointsComeFromTablesAsPeopleSaveThem() throws IOException {
        Path out = folder.resolve("out.dfs0");
        for (String text : List.of(
                "name,x,y\nPier,5.5,15\nBuoy,5,5\n",
                "\uFEFFOur gauges\r\n\r\nMåler;Northing [m];Easting [m]\r\nPier;15;5,5\r\n;;\r\nBuoy;5;5\r\n",
                "X   Y   Station\n5.5 15  Pier\n5   5   Buoy\n")) {
            dfs("extract", grid, out, "--item", "U", "--points", file("points.csv", text), "--force")
                    .succeeds();
            try (Dataset result = Dataset.open(out)) {
                assertThat(result.series("U at Pier").values()).containsExactly(1, 3);
                assertThat(result.series("U at Buoy").values()).containsExactly(2, 4);
            }
        }
    }

    @Test
    void aBadTableOfPointsIsRefusedAtItsPlace() throws IOException {
        Path out = folder.resolve("out.dfs0");
        dfs("extract", grid, out, "--points", file("a.csv", "Pier,5,15\n")).fails("a.csv", "x and y");
        dfs("extract", grid, out, "--points", file("b.csv", "name,x,y\nPier,5,5,15\n"))
                .fails("line 2", "4 cells");
        dfs("extract", grid, out, "--points", file("c.csv", "name,x,y\nPier,5,\n"))
                .fails("line 2, column 3");
        dfs("extract", grid, out, "--points", file("d.csv", "name;x;y\nPier;5.125;5\n"))
                .fails("--decimal");
        assertThat(out).doesNotExist();
    }

    @Test
    void aTrackIsFollowedAndNeverReplaced() throws IOException {
        Path track = file("track.csv", "time,x,y\n2024-03-01 00:30,5,5\n2024-03-01 01:00,5,15\n");
        dfs("extract", grid, track, "--track", track, "--force").fails("track.csv");
        Path out = folder.resolve("out.dfs0");
        dfs("extract", grid, out, "--track", track).succeeds();
        try (Dataset result = Dataset.open(out)) {
            assertThat(result.series("V").values()).containsExactly(7, 7);
            assertThat(result.series("y").values()).containsExactly(5, 15);
        }
    }

    @Test
    void aMeshFileMovesToAnotherMapButTakesNoValues() {
        Path mesh = folder.resolve("a.mesh");
        double[] z = {-1, -2, -3};
        Dataset.of(MeshGeometry.of(
                                CoordinateSystem.LON_LAT,
                                new double[] {15, 16, 15},
                                new double[] {0, 0, 1},
                                z,
                                new int[][] {{0, 1, 2}})
                        .toMeshFile())
                .write(mesh);
        Path moved = folder.resolve("b.mesh");
        dfs("regrid", mesh, moved, "--projection", "UTM-33").succeeds();
        assertThat(MeshFile.readMesh(moved).getX()[0]).isCloseTo(500_000, within(1e-6));
        assertThat(MeshFile.readMesh(moved).getZ()).containsExactly(z);
        dfs("regrid", mesh, folder.resolve("c.mesh"), "--like", moved).fails("write a .dfsu");
    }

    @Test
    void optionsThatDoNotGoTogetherAreRefused() {
        Path out = folder.resolve("out.dfs2");
        dfs("regrid", grid, out).fails("--cell", "--like");
        dfs("regrid", grid, out, "--projection", "UTM-33").fails("local coordinates");
        dfs("copy", grid, out, "--layer", "mean", "--depth", 1).fails("only one of");
        dfs("copy", grid, out, "--depth", 1).fails("grid.dfs2", "has no layers");
        dfs("stats", grid, out, "--over", "space", "--stat", "time-of-max").fails("over space", "time-of-max");
    }
}
