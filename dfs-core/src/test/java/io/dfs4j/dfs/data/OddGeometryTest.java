package io.dfs4j.dfs.data;

import static io.dfs4j.dfs.data.Samples.START;
import static io.dfs4j.dfs.data.Samples.counting;
import static io.dfs4j.dfs.data.Samples.reopened;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfsu.DfsuBuilder;
import io.dfs4j.dfs.dfsu.DfsuFile;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Selections keep their meaning on geometries that few files have. */
class OddGeometryTest {
    private static final DfsFactory FACTORY = new DfsFactory();

    @TempDir
    Path folder;

    /** Two columns of two prisms, side by side in a square of 100 feet. */
    private Dataset volumeInFeet() {
        DfsuBuilder builder = DfsuBuilder.create(DfsuFileType.DFSU_3D_SIGMA);
        float[] z = {-4, -2, 0, -4, -2, 0, -4, -2, 0, -4, -2, 0};
        builder.setNodes(
                new double[] {0, 0, 0, 100, 100, 100, 100, 100, 100, 0, 0, 0},
                new double[] {0, 0, 0, 0, 0, 0, 100, 100, 100, 100, 100, 100},
                z,
                new int[12]);
        builder.setElements(
                new int[][] {{1, 4, 7, 2, 5, 8}, {2, 5, 8, 3, 6, 9}, {1, 7, 10, 2, 8, 11}, {2, 8, 11, 3, 9, 12}});
        builder.setNumberOfSigmaLayers(2);
        builder.setXYUnit(EumUnit.FEET);
        builder.setProjection(FACTORY.createProjection("NON-UTM"));
        builder.setTimeInfo(START, 60);
        builder.addDynamicItem("Salinity", EumQuantity.UNDEFINED);
        Path path = folder.resolve("feet.dfsu");
        try (DfsuFile file = builder.createFile(path)) {
            file.writeItemTimeStepNext(0, z);
            file.writeItemTimeStepNext(0, new float[] {1, 2, 3, 4});
        }
        return Dataset.open(path);
    }

    private static GridGeometry grid(String projection, IDfsSpatialAxis axis) {
        return new GridGeometry(FACTORY.createProjectionGeoOrigin(projection, 0, 0, 0), axis, GridExtras.NONE);
    }

    @Test
    void aLayerOrAnAreaOfAMeshInFeetStaysInFeet() {
        Place upperLeft = Place.xy(10, 90);
        Area left = Area.box(0, 50, 50, 100);
        try (Dataset volume = volumeInFeet();
                Dataset cut = reopened(volume.layer(Layer.BOTTOM).within(left), folder.resolve("cut.dfsu"))) {
            assertThat(volume.layer(Layer.BOTTOM).series("Salinity", upperLeft).values())
                    .containsExactly(3);
            assertThat(volume.within(left).series("Salinity", upperLeft).values())
                    .containsExactly(4);
            assertThat(cut.read(1, 0)).containsExactly(3);
            assertThat(cut.geometry().coordinates().unit()).isEqualTo(EumUnit.FEET);
            assertThat(cut.geometry().areas()[0]).isCloseTo(5000 * 0.3048 * 0.3048, within(1e-6));
        }
    }

    @Test
    void aSeriesOfHeightsIsASeriesLikeAnyOther() {
        try (Dataset volume = volumeInFeet()) {
            assertThat(volume.series("Z coordinate", Place.xy(10, 90)).get(Statistic.MEAN))
                    .isEqualTo(-1);
        }
    }

    @Test
    void theLayersOfAGridInFeetKeepTheirThicknessWhenItIsCut() {
        GridGeometry feet = grid("NON-UTM", FACTORY.createAxisEqD3(EumUnit.FEET, 2, 0, 100, 2, 0, 100, 2, 0, 10));
        GridGeometry cut =
                (GridGeometry) counting(feet, 1).within(Area.box(0, 0, 30, 30)).geometry();
        assertThat(List.of(feet.dz(), cut.dz(), feet.withLayers(3, 3.048).dz()))
                .allSatisfy(dz -> assertThat(dz).isCloseTo(3.048, within(1e-6)));
    }

    @Test
    void anUnevenGridTakesLongitudesEitherWayRound() {
        double[] longitudes = {340, 345, 355};
        GridGeometry grid = grid("LONG/LAT", FACTORY.createAxisNeqD2(EumUnit.DEGREE, longitudes, new double[] {0, 9}));
        assertThat(grid.find(-10, 5)).isEqualTo(1);
    }

    @Test
    void aMapOfWaveEnergyIsNoSpectrum() {
        Item energy = Item.of("Energy", EumQuantity.inDefaultUnit(EumItem.WAVE_ENERGY_DENSITY));
        GridGeometry sea = GridGeometry.of(CoordinateSystem.LON_LAT, 3, 54, 0.25, 0.25, 2, 2);
        Dataset map = Dataset.of(sea, Samples.hours(1)).with(energy, new double[4]);
        try (Dataset read = reopened(map, folder.resolve("energy.dfs2"))) {
            assertThat(read.geometry()).isInstanceOf(GridGeometry.class);
        }
    }

    @Test
    void figuresAndDifferencesAreNotLostInAMeshFile() {
        Path mesh = folder.resolve("a.mesh");
        try (Dataset sea = reopened(counting(Samples.mesh(0), 2), folder.resolve("sea.dfsu"))) {
            for (Dataset computed : List.of(sea.minus(sea), sea.overTime(Statistic.MAX))) {
                assertThatThrownBy(() -> computed.write(mesh)).hasMessageContaining("would be lost");
            }
            sea.steps(1).write(mesh);
        }
        assertThat(mesh).isNotEmptyFile();
    }

    @Test
    void aClosedDatasetCanStillBePrinted() {
        Times uneven = Times.of(List.of(START, START.plusHours(1), START.plusHours(5)));
        Dataset series = reopened(Dataset.of(uneven, Samples.LEVEL, new double[3]), folder.resolve("a.dfs0"));
        series.close();
        assertThat(series.toString()).contains("a time series, 3 steps");
    }
}
