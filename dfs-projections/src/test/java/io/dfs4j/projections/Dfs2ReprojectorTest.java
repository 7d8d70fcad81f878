package io.dfs4j.projections;

import static io.dfs4j.projections.Grids.DELETE;
import static io.dfs4j.projections.Grids.FACTORY;
import static io.dfs4j.projections.Grids.metres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.dfs123.Dfs2Builder;
import io.dfs4j.dfs.dfs123.IDfs2File;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumUnit;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Dfs2ReprojectorTest {
    private static final IDfsProjection LOCAL = FACTORY.createProjection("NON-UTM");
    private static final IDfsProjection TURNED = FACTORY.createProjectionGeoOrigin("DKS", 12.4, 55.2, 327);

    @TempDir
    Path folder;

    private Path sourcePath;
    private Path target;

    @BeforeEach
    void namePaths() {
        sourcePath = folder.resolve("source.dfs2");
        target = folder.resolve("target.dfs2");
    }

    private double[] written() {
        try (IDfs2File file = DfsFileFactory.dfs2FileOpen(target)) {
            return file.readItemTimeStep(1, 0).toDoubleArray();
        }
    }

    /** Reprojects a local row of three cells of 10 m. */
    private double[] row(Object values, Consumer<Dfs2Reprojector> setUp) {
        try (IDfs2File source = Grids.file(sourcePath, LOCAL, metres(3, 10, 1, 10), values)) {
            Dfs2Reprojector reprojector = new Dfs2Reprojector(source, target.toString());
            setUp.accept(reprojector);
            reprojector.process();
        }
        return written();
    }

    private static void interpolateInHalves(Dfs2Reprojector reprojector) {
        reprojector.setTarget("NON-UTM", 0, 6, 1);
        reprojector.setInterpolate(true);
    }

    @Test
    void takesTheNearestValueUnlessAskedToInterpolate() {
        float[] values = {0, 4, 8};

        assertThat(row(values, r -> r.setTarget("NON-UTM", 0, 6, 1))).containsExactly(0, 0, 4, 4, 8, 8);
        assertThat(row(values, Dfs2ReprojectorTest::interpolateInHalves)).containsExactly(0, 1, 3, 5, 7, 8);
    }

    @Test
    void neverBlendsDeleteValuesOrWholeNumbers() {
        assertThat(row(new float[] {0, 4, DELETE}, Dfs2ReprojectorTest::interpolateInHalves))
                .containsExactly(0, 1, 3, 4, DELETE, DELETE);
        assertThat(row(new int[] {0, 4, 8}, Dfs2ReprojectorTest::interpolateInHalves))
                .containsExactly(0, 0, 4, 4, 8, 8);
    }

    @Test
    void fillsTheOutside() {
        Consumer<Dfs2Reprojector> wider = r -> r.setTarget("NON-UTM", -10, 0, 0, 5, 0, 10, 1, 0, 10);
        float[] values = {1, 2, 3};

        assertThat(row(values, wider)).containsExactly(DELETE, 1, 2, 3, DELETE);
        assertThat(row(values, wider.andThen(r -> r.setOutsideValue(9)))).containsExactly(9, 1, 2, 3, 9);
    }

    @Test
    void valuesOnNodesEndAtTheOuterNodes() {
        try (IDfs2File source = Grids.file(sourcePath, LOCAL, metres(3, 10, 1, 10), new float[] {0, 4, 8})) {
            Dfs2Reprojector reprojector = new Dfs2Reprojector(source, false, false, target);
            reprojector.setInterpolate(true);
            reprojector.setTarget("NON-UTM", -2.5, 0, 0, 4, 0, 7.5, 1, 0, 10, false, false);
            reprojector.process();
        }

        assertThat(written()).containsExactly(DELETE, 2, 5, 8);
        try (IDfs2File file = DfsFileFactory.dfs2FileOpen(target)) {
            assertThat(new Dfs2Grid(file).getCenterProj(0, 0)).isEqualTo(new ProjPoint(-2.5, 0));
        }
    }

    /** The source holds its own eastings, which bilinear interpolation reproduces exactly. */
    @ParameterizedTest
    @CsvSource({"UTM-32, 0", "UTM-33, 20", "'" + Texts.WGS84 + "', 0"})
    void coversATurnedSourceAndKeepsValuesInPlace(String projection, double orientation) {
        Dfs2Grid from = new Dfs2Grid(TURNED, metres(20, 900, 30, 900));
        double[] eastings = new double[600];
        for (int i = 0; i < eastings.length; i++) {
            eastings[i] = from.getCenterProj(i % 20, i / 20).east();
        }
        try (IDfs2File source = Grids.file(sourcePath, TURNED, metres(20, 900, 30, 900), eastings)) {
            Dfs2Reprojector reprojector = new Dfs2Reprojector(source, target);
            reprojector.setTargetKeepingCellSize(projection, orientation);
            reprojector.getReprojector().setDatumShiftParameters(Reprojector.Side.SOURCE, -87, -98, -121);
            reprojector.setInterpolate(true);
            reprojector.process();
        }
        Reprojector direct = new Reprojector("DKS", projection);
        direct.setDatumShiftParameters(Reprojector.Side.SOURCE, -87, -98, -121);

        try (IDfs2File file = DfsFileFactory.dfs2FileOpen(target)) {
            Dfs2Grid to = new Dfs2Grid(file);
            double[] values = written();
            for (int i = 0; i < eastings.length; i++) {
                ProjPoint centre = from.getCenterProj(i % 20, i / 20);
                XyPoint moved = direct.convert(centre.east(), centre.north());
                Dfs2Grid.Cell cell = to.findCellProj(moved.x(), moved.y()).orElseThrow();
                if (i % 20 > 1 && i % 20 < 18 && i / 20 > 1 && i / 20 < 28) {
                    ProjPoint sampled = to.getCenterProj(cell.j(), cell.k());
                    assertThat(values[cell.j() + to.getXCount() * cell.k()])
                            .isCloseTo(
                                    direct.invConvert(sampled.east(), sampled.north())
                                            .x(),
                                    within(1e-3));
                }
            }
            assertThat(values.length).isBetween(600, 1500);
        }
    }

    @Test
    void aGlobalGridKeepsItsRowsAtThePoles() {
        IDfsProjection globe = FACTORY.createProjectionGeoOrigin("LONG/LAT", 0, -90, 0);
        try (IDfs2File source = Grids.file(sourcePath, globe, metres(2, 180, 3, 90), new float[] {1, 2, 3, 4, 5, 6})) {
            Dfs2Reprojector reprojector = new Dfs2Reprojector(source, target);
            reprojector.setTargetKeepingCellSize(Texts.WGS84, 0);
            reprojector.process();
        }

        assertThat(written()).containsExactly(1, 2, 3, 4, 5, 6);
    }

    @Test
    void carriesTheHeaderStaticItemsAndTimes() {
        Dfs2Builder builder = Grids.builder(LOCAL, metres(2, 10, 1, 10), DfsSimpleType.FLOAT);
        builder.addCustomBlock(FACTORY.createCustomBlock("M21_Misc", new float[] {0, 0.2f, -900, 10}));
        builder.createFile(sourcePath);
        builder.addStaticItem("Bed", Grids.LEVEL, new float[] {-1, -2});
        builder.addStaticItem("Note", Grids.LEVEL, FACTORY.createAxisDummy(2), new float[] {7, 8});
        try (IDfs2File file = builder.getFile()) {
            file.writeItemTimeStepNext(5, new float[] {1, 2});
            file.writeItemTimeStepNext(65, new float[] {3, 4});
        }
        try (IDfs2File source = DfsFileFactory.dfs2FileOpen(sourcePath)) {
            source.getItemInfo().get(0).setUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.MILLIMETER);
            Dfs2Reprojector reprojector = new Dfs2Reprojector(source, target);
            reprojector.setTargetKeepingCellSize("NON-UTM", 180);
            reprojector.process();
        }

        try (IDfs2File file = DfsFileFactory.dfs2FileOpen(target)) {
            assertThat(file.getFileInfo().getFileTitle()).isEqualTo("Title");
            assertThat(file.getFileInfo().getCustomBlocks().get(0).getValues())
                    .isEqualTo(new float[] {180, 0.2f, -900, 10});
            assertThat(file.readStaticItem(1).toDoubleArray()).containsExactly(-2, -1);
            assertThat(file.readStaticItem(2).toDoubleArray()).containsExactly(7, 8);
            assertThat(file.readTimes()).containsExactly(5, 65);
            assertThat(file.readItemTimeStep(1, 1).getFloatData()).containsExactly(4, 3);
        }
    }

    @Test
    void aFailureLeavesAnEarlierTargetAndNothingElse() throws IOException {
        Files.writeString(target, "earlier");

        assertThatThrownBy(() -> row(new int[] {1, 2, 3}, r -> {
                    r.setTarget("NON-UTM", -10, 0, 0, 5, 0, 10, 1, 0, 10);
                    r.setOutsideValue(0.5);
                }))
                .hasMessageContainingAll("target.dfs2", "Level", "outside value");
        assertThat(target).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("source.dfs2", "target.dfs2");
    }

    @Test
    void refusesBadTargets() {
        try (IDfs2File source = Grids.file(sourcePath, TURNED, metres(1, 10, 1, 10), new float[1])) {
            Dfs2Reprojector reprojector =
                    new Dfs2Reprojector(source, folder.resolve(".").resolve("source.dfs2"));

            assertThatThrownBy(reprojector::process).hasMessageContaining("setTarget");
            assertThatThrownBy(() -> reprojector.setTargetKeepingCellSize("Mars", 0))
                    .hasMessageContaining("'Mars'");
            assertThatThrownBy(() -> reprojector.setTargetKeepingCellSize("NON-UTM", 0))
                    .hasMessageContaining("no place on earth");
            assertThatThrownBy(() -> reprojector.setTarget("UTM-33", 0, 0, 5)).hasMessageContaining("0 by 5");
            assertThatThrownBy(() -> reprojector.setTargetKeepingCellSize("UTM-33", Double.NaN))
                    .hasMessageContaining("NaN");
            reprojector.setTargetKeepingCellSize("UTM-33", 0);
            assertThatThrownBy(reprojector::process).hasMessageContaining("is being reprojected");
            reprojector.getReprojector().invertOrder();
            assertThatThrownBy(reprojector::process).hasMessageContaining("keep its order");
        }
    }

    @Test
    void takesASourceFromAChannelOnWindows() throws IOException {
        Grids.file(sourcePath, LOCAL, metres(2, 10, 1, 10), new float[] {1, 2}).close();
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows());
                IDfs2File source = DfsFileFactory.dfs2StreamOpen(Files.newByteChannel(sourcePath))) {
            target = Files.writeString(windows.getPath("target.dfs2"), "older");
            Dfs2Reprojector reprojector = new Dfs2Reprojector(source, target);
            reprojector.setTargetKeepingCellSize("NON-UTM", 0);
            reprojector.process();
            assertThat(written()).containsExactly(1, 2);
        }
    }

    @Test
    void writesThroughALinkAndReplacesNoFolder() throws IOException {
        try (FileSystem unix = Jimfs.newFileSystem(Configuration.unix())) {
            Path real = Files.writeString(unix.getPath("real.dfs2"), "older");
            Path link = Files.createSymbolicLink(unix.getPath("link.dfs2"), real);
            Path empty = Files.createDirectory(unix.getPath("empty"));
            try (IDfs2File source = Grids.file(sourcePath, LOCAL, metres(2, 10, 1, 10), new float[] {1, 2})) {
                Dfs2Reprojector toLink = new Dfs2Reprojector(source, link);
                toLink.setTargetKeepingCellSize("NON-UTM", 0);
                toLink.process();
                Dfs2Reprojector toFolder = new Dfs2Reprojector(source, empty);
                toFolder.setTargetKeepingCellSize("NON-UTM", 0);
                assertThatThrownBy(toFolder::process).hasMessageContaining("not a regular file");
            }
            assertThat(link).isSymbolicLink();
            target = real;
            assertThat(written()).containsExactly(1, 2);
        }
    }
}
