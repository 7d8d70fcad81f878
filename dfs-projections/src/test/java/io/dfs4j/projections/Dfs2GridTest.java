package io.dfs4j.projections;

import static io.dfs4j.projections.Grids.FACTORY;
import static io.dfs4j.projections.Grids.metres;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFileFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfs123.IDfs2File;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.UnitConversionType;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.projections.Dfs2Grid.Cell;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Dfs2GridTest {
    private static final IDfsProjection UTM = FACTORY.createProjectionProjOrigin("UTM-33", 400_000, 6_100_000, 0);

    @TempDir
    Path folder;

    private Dfs2Grid throughFile(IDfsProjection projection, IDfsSpatialAxis axis) {
        try (IDfs2File file =
                Grids.file(folder.resolve("grid.dfs2"), projection, axis, new float[axis.getSizeOfData()])) {
            return new Dfs2Grid(file);
        }
    }

    private static void assertAt(ProjPoint point, double east, double north) {
        assertThat(new double[] {point.east(), point.north()})
                .containsExactly(new double[] {east, north}, within(1e-4));
    }

    @Test
    void theOriginIsACornerInLocalCoordinates() {
        Dfs2Grid grid = throughFile(FACTORY.createProjectionGeoOrigin("NON-UTM", 100, 200, 0), metres(3, 10, 2, 20));

        assertAt(grid.getCornerProj(0, 0), 100, 200);
        assertAt(grid.getCenterProj(0, 0), 105, 210);
        assertThat(grid.findCellProj(100, 200)).contains(new Cell(0, 0));
        assertThat(grid.findCellProj(129.9, 220)).contains(new Cell(2, 1));
        assertThat(grid.findCellProj(99.9, 200)).isEmpty();
        assertThat(grid.findCellProj(130, 220)).isEmpty();
        assertThat(grid.isGeoreferenced()).isFalse();
        assertThatThrownBy(() -> grid.getCenterGeo(0, 0)).hasMessageContaining("NON-UTM");
        assertThatThrownBy(() -> grid.findCellGeo(100, 200)).hasMessageContaining("NON-UTM");
    }

    @Test
    void theOriginIsACellCentreOtherwise() {
        Dfs2Grid grid = throughFile(UTM, metres(3, 10, 2, 20));

        assertAt(grid.getCenterProj(0, 0), 400_000, 6_100_000);
        assertAt(grid.getCornerProj(3, 2), 400_025, 6_100_030);
        assertThat(grid.findCellProj(399_996, 6_099_991)).contains(new Cell(0, 0));
        assertThat(grid.findCellGeo(UTM.getLongitude(), UTM.getLatitude())).contains(new Cell(0, 0));
        assertThat(grid.findCellGeo(-120, 40)).isEmpty();
        assertThat(grid.findCellGeo(Double.NaN, 40)).isEmpty();
        assertThatThrownBy(() -> grid.getCenterProj(3, 0)).isInstanceOf(IndexOutOfBoundsException.class);
        assertAt(new Dfs2Grid(FACTORY.createProjectionUndefined(), metres(3, 10, 2, 20)).getCenterProj(1, 1), 10, 20);
    }

    @Test
    void aMikeSheOffsetThatRepeatsTheOriginCountsOnce() {
        IDfsProjection local = FACTORY.createProjectionGeoOrigin("NON-UTM", 343_450, 3_788_917.5, 0);

        assertAt(
                throughFile(local, FACTORY.createAxisEqD2(EumUnit.METER, 2, 343_450, 20, 2, 3_788_917.5, 20))
                        .getCornerProj(0, 0),
                343_450,
                3_788_917.5);
        assertAt(
                throughFile(UTM, FACTORY.createAxisEqD2(EumUnit.METER, 2, 399_750, 500, 2, 6_099_750, 500))
                        .getCenterProj(0, 0),
                400_000,
                6_100_000);
    }

    @Test
    void anyOtherOffsetMovesTheGridAlongItsOwnAxesInItsOwnUnit() {
        Dfs2Grid grid = throughFile(
                FACTORY.createProjectionProjOrigin("UTM-33", 400_000, 6_100_000, 90),
                FACTORY.createAxisEqD2(EumUnit.FEET, 3, 1000, 100, 2, 2000, 200));

        assertAt(grid.getCenterProj(2, 1), 400_000 + 2200 * 0.3048, 6_100_000 - 1200 * 0.3048);
        assertThat(grid.findCellProj(400_670, 6_099_634)).contains(new Cell(2, 1));
    }

    @Test
    void aUnitConversionOfTheAxisMovesNothing() {
        try (IDfs2File file = Grids.file(folder.resolve("a.dfs2"), UTM, metres(2, 1000, 1, 1000), new float[2])) {
            file.getItemInfo().get(0).setAxisUnitConversion(UnitConversionType.FREE_CONVERSION, EumUnit.KILOMETER);

            assertAt(new Dfs2Grid(file).getCenterProj(1, 0), 401_000, 6_100_000);
        }
    }

    @Test
    void aRotatedGridInDegreesKeepsItsOriginAndOrientation() {
        Dfs2Grid grid = throughFile(FACTORY.createProjectionGeoOrigin("LONG/LAT", 17, 55, 30), metres(3, 1, 3, 1));

        assertThat(grid.getCenterGeo(0, 0)).isEqualTo(new GeoPoint(17, 55));
        assertThat(grid.getCenterGeo(1, 2).lon()).isCloseTo(18.866025403784, within(1e-11));
        assertThat(grid.getCenterGeo(1, 2).lat()).isCloseTo(56.232050807569, within(1e-11));
        assertThat(grid.findCellGeo(18.9, 56.2)).contains(new Cell(1, 2));
    }

    @Test
    void longitudesWrapOnAGlobalGrid() {
        Dfs2Grid pacific =
                new Dfs2Grid(FACTORY.createProjectionGeoOrigin("LONG/LAT", 0, -90, 0), metres(36, 10, 19, 10));

        assertThat(pacific.findCellGeo(-20, 0)).contains(new Cell(34, 9));
        assertThat(pacific.findCellGeo(358, 0)).contains(new Cell(0, 9));
    }

    @Test
    void aDfs3WithOneLayerAndOneRowKeepsThem() {
        Dfs2Grid grid = new Dfs2Grid(UTM, FACTORY.createAxisEqD3(EumUnit.METER, 4, 0, 10, 1, 0, 20, 1, 0, 1));

        assertThat(grid.getXCount()).isEqualTo(4);
        assertThat(grid.getYCount()).isEqualTo(1);
        assertAt(grid.getCornerProj(4, 1), 400_035, 6_100_010);
    }

    @Test
    void anUnknownProjectionOpensAndFailsByNameWhenUsed() {
        Dfs2Grid grid = throughFile(FACTORY.createProjectionGeoOrigin("Mars", 1, 2, 0), metres(3, 1, 2, 1));

        assertThat(grid.isGeoreferenced()).isFalse();
        assertThatThrownBy(() -> grid.findCellGeo(1, 2)).hasMessageContaining("'Mars'");
        assertThatThrownBy(() -> grid.getCenterProj(1, 1)).hasMessageContaining("'Mars'");
    }

    @Test
    void refusesWhatIsNoMap() {
        Dfs2Grid spectrum = new Dfs2Grid(
                FACTORY.createProjection("LONG/LAT"),
                FACTORY.createAxisEqD2(EumUnit.HERTZ, 25, 0.055, 1.1, 16, 0, 22.5));

        assertThat(spectrum.isGeoreferenced()).isFalse();
        assertThatThrownBy(() -> spectrum.getCenterGeo(0, 0)).hasMessageContaining("unit of its axis");
        assertThatThrownBy(() -> new Dfs2Grid(UTM, FACTORY.createAxisEqD0())).hasMessageContaining("EQ_D0");
    }

    @ParameterizedTest
    @CsvSource({
        "sdk-examples/OresundHD.dfs2, 337100, 6122900",
        "sdk-examples/MShePreprocSZ3D.dfs3, 343460, 3788927.5",
        "mikeio/Karup_MIKE_SHE_output.dfs2, 494329, 6220250",
        "mikeio/local_coordinates.dfs3, 0.25, 0.5",
        "mikeio/single_row.dfs2, -139.05, -9.75"
    })
    void placesTheFirstCellOfRealFiles(String name, double east, double north) {
        try (IDfsFile file = DfsFileFactory.dfsGenericOpen(Corpus.file(name))) {
            ProjPoint first = new Dfs2Grid(
                            file.getFileInfo().getProjection(),
                            file.getItemInfo().get(0).getSpatialAxis())
                    .getCenterProj(0, 0);

            assertThat(new double[] {first.east(), first.north()})
                    .containsExactly(new double[] {east, north}, within(0.01));
        }
    }
}
