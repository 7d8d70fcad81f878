package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GisImportTest {
    @TempDir
    Path folder;

    /** A plane around the bay, whose level is a thousandth of the easting. */
    private Path survey() throws IOException {
        return Files.writeString(folder.resolve("a.txt"), "2e5 6e6 200\n5e5 6e6 500\n5e5 7e6 500\n2e5 7e6 200");
    }

    @Test
    void pointsGiveAMeshItsZAndLeaveTheOldOneAlone() throws IOException {
        Path old = folder.resolve("old.mesh");
        dfs("export", Corpus.testdata("bay.dfsu"), old).succeeds();
        dfs("import", survey(), folder.resolve("new.mesh"), "--like", old).succeeds();
        MeshFile mesh = MeshFile.readMesh(folder.resolve("new.mesh"));
        assertThat(mesh.getZ())
                .containsExactly(Arrays.stream(mesh.getX()).map(x -> x / 1000).toArray(), within(1e-6));
        assertThat(mesh.getCode()).isEqualTo(MeshFile.readMesh(old).getCode());
        dfs("import", survey(), old, "--like", old, "--force").fails("old.mesh");
    }

    @Test
    void pointsFillTheCellsOfAnotherGrid() throws IOException {
        Path out = folder.resolve("a.dfs2");
        dfs("import", survey(), out, "--like", Corpus.testdata("bay.dfs2")).succeeds();
        try (Dataset bed = Dataset.open(out);
                Dataset bay = Dataset.open(Corpus.testdata("bay.dfs2"))) {
            assertThat(bed.geometry().differenceFrom(bay.geometry())).isEmpty();
            assertThat(bed.read(1, 0)[7]).isCloseTo(bay.geometry().x(7) / 1000, within(1e-4));
        }
    }

    @Test
    void aBathymetryTakesTheUnitThatIsGiven() throws IOException {
        Path in =
                Files.writeString(folder.resolve("a.asc"), "ncols 2 nrows 1 xllcorner 0 yllcorner 0 cellsize 1 -3 nan");
        Path out = folder.resolve("a.dfs2");
        dfs("import", in, out, "--bathymetry", 10, "--quantity", "1=Bathymetry | ft")
                .succeeds();
        try (Dataset bed = Dataset.open(out)) {
            assertThat(bed.read(1, 0)).containsExactly(-3, 10);
            assertThat(bed.item(1).unit()).isEqualTo(EumUnit.FEET);
        }
        dfs("import", in, out, "--force", "--cell", 2).fails("dfs regrid");
        dfs("import", in, out, "--force", "--projection", "EPSG:1").fails("a.asc", "EPSG:1");
        dfs("import", Files.copy(survey(), folder.resolve("a.xyz")), out, "--force")
                .fails("--like", "--cell");
    }
}
