package io.dfs4j.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.dfs123.Dfs2File;
import io.dfs4j.dfs.dfs123.Dfs2Util;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.projections.GeoPoint;
import io.dfs4j.projections.MapProjection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class GridExamplesTest extends ExampleRunner {
    /** The formula that testdata was made with. */
    private static float tide(double hours) {
        return (float) (0.8 * Math.sin(2 * Math.PI * hours / 12.42) + 0.25 * Math.sin(2 * Math.PI * hours / 25.8));
    }

    @Test
    void readDfs1() {
        assertThat(run("ReadDfs1", data("boundary.dfs1"), 2))
                .hasSize(10)
                .startsWith("x = 0.0: " + tide(2), "x = 1000.0: " + tide(1.9));
    }

    @Test
    void readDfs2() {
        assertThat(run("ReadDfs2", data("bay.dfs2"), 0, 22))
                .containsExactly(
                        "60 x 45 cells of 200.0 x 200.0 m",
                        "Water level, step 0: 0.0",
                        "Water level, step 1: " + tide(2),
                        "Water level, step 2: " + tide(4));
        assertThat(run("ReadDfs2", data("bay.dfs2"), 59, 0)).endsWith("Water level, step 2: missing");
    }

    @Test
    void createDfs2() {
        Path file = out("channel.dfs2");
        run("CreateDfs2", file);
        assertThat(names(file)).containsExactly("H Water Depth", "P Flux", "Q Flux");
        assertThat(values(file, 1, 0)[7 + 20 * 4]).isEqualTo(6);
        assertThat(series(file, 2, 0)).hasSize(7).startsWith(0, 1.5);
    }

    @Test
    void changeItemInfo() throws IOException {
        Path file = copy("bay.dfs2");
        run("ChangeItemInfo", file, "A much longer name than before", "Surface Elevation", "ft");
        IDfsDynamicItemInfo item = read(file, dfs -> dfs.getItemInfo().get(0));
        assertThat(item.getName()).isEqualTo("A much longer name than before");
        assertThat(item.getQuantity()).isEqualTo(new EumQuantity(EumItem.SURFACE_ELEVATION, EumUnit.FEET));
        assertThat(values(file, 1, 2)).containsExactly(values(data("bay.dfs2"), 1, 2));
    }

    @Test
    void changeSpatialAxis() throws IOException {
        Path file = copy("bay.dfs2");
        run("ChangeSpatialAxis", file, 250, 125);
        assertThat(run("ReadDfs2", file, 0, 0)).startsWith("60 x 45 cells of 250.0 x 125.0 m");
    }

    @Test
    void changeDfs2Data() throws IOException {
        Path file = copy("bay.dfs2");
        run("ChangeDfs2Data", file, 3, 20, 7.5);
        double[] expected = values(data("bay.dfs2"), 1, 0);
        expected[3 + 60 * 20] = 7.5;
        assertThat(values(file, 1, 0)).containsExactly(expected);
    }

    @Test
    void createBathymetry() {
        run("CreateBathymetry", out("beach.dfs2"));
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(out("beach.dfs2"))) {
            assertThat(Dfs2Util.landValue(file)).isEqualTo(10);
            assertThat(file.getFileInfo().getProjection().getOrientation()).isEqualTo(20);
            assertThat(file.readItemTimeStep(1, 0).getFloatData())
                    .startsWith(-9, -8.75f)
                    .endsWith(-0.25f, 10, 10, 10, 10);
        }
    }

    @Test
    void maxVelocityField() {
        Path flow = out("flow.dfs2");
        run("CreateDfs2", flow);
        try (Dfs2File file = DfsFileFactory.dfs2FileOpenEdit(flow)) {
            float[] q = new float[200];
            q[0] = -4;
            q[1] = file.getFileInfo().getDeleteValueFloat();
            file.writeItemTimeStep(3, 3, 0, q);
        }
        Path fastest = out("fastest.dfs2");
        run("MaxVelocityField", flow, fastest);
        // The flux peaks at 3 in 2 m of water. Cell 1 misses that step, and the next best is 3 sin 60 degrees.
        assertThat(Arrays.copyOf(values(fastest, 1, 0), 3))
                .containsExactly(new double[] {2.5, 1.299, 1.5}, within(1e-3));
        assertThat(values(fastest, 2, 0)[0]).isEqualTo(1.5);
        assertThat(values(fastest, 3, 0)[0]).isEqualTo(-2);
        assertThat(refusal("MaxVelocityField", data("bay.dfs2"), out("no.dfs2")))
                .contains("two fluxes");
    }

    @Test
    void resampleDfs2KeepsTheAreaOfARotatedGrid() {
        run("CreateBathymetry", out("fine.dfs2"));
        run("ResampleDfs2", out("fine.dfs2"), out("coarse.dfs2"), 20, 10);
        try (Dfs2File file = DfsFileFactory.dfs2FileOpen(out("coarse.dfs2"))) {
            IDfsAxisEqD2 grid = (IDfsAxisEqD2) file.getSpatialAxis();
            assertThat(new double[] {grid.getDx(), grid.getDy()}).containsExactly(new double[] {50, 75}, within(1e-3));
            assertThat(file.readItemTimeStep(1, 0).getDouble(1, 5)).isCloseTo(0.25 * (2.5 - 36), within(1e-3));
        }
    }

    @Test
    void findCell() {
        GeoPoint point = new MapProjection("UTM-33").proj2Geo(350_000 + 7 * 200 + 90, 6_150_000 + 31 * 200 - 90);
        assertThat(run("FindCell", data("bay.dfs2"), point.lon(), point.lat())).containsExactly("j = 7, k = 31");
        assertThat(refusal("FindCell", data("bay.dfs2"), 14, 50)).contains("outside");
    }
}
