package io.dfs4j.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.Coords;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.Metadata;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkGeometryTest {
    private static final DfsFactory FACTORY = Sample.FACTORY;

    @TempDir
    Path folder;

    private Dataset<Row> load(Sample sample) {
        return Spark.load(sample.write(folder.resolve("a.dfs"), 1));
    }

    private static Sample grid(IDfsSpatialAxis axis, String projection, double east, double north, double heading) {
        Sample sample = new Sample().item("a", Sample.LEVEL, DfsSimpleType.FLOAT, axis);
        sample.builder.setGeographicalProjection(FACTORY.createProjectionGeoOrigin(projection, east, north, heading));
        return sample;
    }

    /** A triangle and a quadrilateral, and two faces. */
    private static Sample mesh(int tag, int[] counts, int lastNode, int size) {
        Sample sample = Sample.of(size, "a");
        sample.builder.setDataType(tag);
        // Blanks around the name do not count.
        sample.builder.addCustomBlock(tag == 2000 ? "MIKE_FM " : "MIKE_FM", DfsSimpleType.INT, counts);
        sample.staticItems.addAll(List.of(
                new int[] {10, 20, 30, 40, 50},
                new double[] {0, 6, 6, 0, 12},
                new float[] {0, 0, 3, 3, 0},
                new float[5],
                new int[5],
                new int[] {1, 2},
                new int[] {21, 25},
                new int[] {3, 4},
                new int[] {2, 5, 3, 1, 2, 3, lastNode},
                new int[] {1, 2},
                new int[] {2, 2},
                new int[] {1, 2, 2, 3}));
        return sample;
    }

    private static void assertPlaces(Dataset<Row> table, String coordinates, double... xy) {
        assertThat(table.schema().apply("x").metadata().getString("coordinates"))
                .isEqualTo(coordinates);
        assertThat(table.collectAsList().stream()
                        .flatMapToDouble(row -> Arrays.stream(new double[] {row.getDouble(4), row.getDouble(5)}))
                        .toArray())
                .containsExactly(xy, within(1e-9));
    }

    @Test
    void aProjectedGridHasItsOwnCoordinates() {
        IDfsSpatialAxis block = FACTORY.createAxisEqD3(EumUnit.METER, 2, 1, 10, 1, 2, 20, 2, 0, 1);
        Dataset<Row> table = load(grid(block, "UTM-33", 12, 55, 30));
        assertPlaces(table, "grid", 1, 2, 11, 2, 1, 2, 11, 2);
        assertThat(table.schema().apply("y").metadata().getString("projection")).isEqualTo("UTM-33");
    }

    @Test
    void theOptionPutsAProjectedGridOnItsMap() {
        Dataset<Row> table = Spark.reader()
                .option("coordinates", "map")
                .load(Corpus.testdata("bay.dfs2").toString());
        Row cell = table.where("step = 0 and index = 61").first();
        assertThat(cell.<Double>getAs("x")).isCloseTo(350_200, within(1e-3));
        assertThat(cell.<Double>getAs("y")).isCloseTo(6_150_200, within(1e-3));
        assertThat(table.schema().apply("x").metadata().getString("coordinates"))
                .isEqualTo("map");
        assertThatThrownBy(() -> Spark.reader()
                        .option("coordinates", "utm")
                        .load(Corpus.testdata("bay.dfs2").toString()))
                .hasMessageContaining("takes map or grid");
    }

    @Test
    void aSpectrumHasItsTrueFrequencies() {
        Row bin = Spark.load(Corpus.file("mikeio/spectra/pt_spectra.dfs2"))
                .where("step = 0 and index = 27")
                .first();
        assertThat(bin.<Double>getAs("x")).isCloseTo(0.06655, within(1e-6));
        assertThat(bin.<Double>getAs("y")).isEqualTo(22.5);
    }

    @Test
    void aLocalOriginIsACornerAndCountsOnce() {
        for (int offset = 0; offset <= 1; offset++) {
            IDfsSpatialAxis axis = FACTORY.createAxisEqD2(EumUnit.METER, 2, 5000 * offset, 10, 1, 7000 * offset, 20);
            assertPlaces(load(grid(axis, "NON-UTM", 5000, 7000, 0)), "map", 5005, 7010, 5015, 7010);
        }
        IDfsSpatialAxis shifted = FACTORY.createAxisEqD2(EumUnit.KILOMETER, 1, 1, 2, 1, 0, 2);
        assertPlaces(load(grid(shifted, "NON-UTM", 5000, 7000, 0)), "map", 7000, 8000);
    }

    @Test
    void aGeographicOriginIsACentreAndTheGridTurnsClockwise() {
        IDfsSpatialAxis axis = FACTORY.createAxisEqD2(EumUnit.METER, 2, 0, 0.5, 2, 0, 0.25);
        assertPlaces(load(grid(axis, "LONG/LAT", 10, 54, 90)), "map", 10, 54, 10, 53.5, 10.25, 54, 10.25, 53.5);
        axis.setAxisUnit(EumUnit.HERTZ);
        assertPlaces(load(grid(axis, "LONG/LAT", 10, 54, 90)), "grid", 0, 0, 0.5, 0, 0, 0.25, 0.5, 0.25);
    }

    @Test
    void otherAxesGiveTheirPointsOrCellCentres() {
        EumUnit m = EumUnit.METER;
        double[] xs = {0, 2, 6, 0, 2, 6, 4, 6, 10, 4, 6, 10, 8, 10, 14, 8, 10, 14};
        double[] ys = {0, 0, 0, 4, 4, 8, 0, 0, 0, 4, 4, 8, 0, 0, 0, 4, 4, 8};
        Map<IDfsSpatialAxis, double[]> places = Map.of(
                FACTORY.createAxisEqD1(m, 2, 5, 10),
                new double[] {5, 0, 15, 0},
                FACTORY.createAxisNeqD1(m, new Coords[] {new Coords(1, 2, 3), new Coords(4, 5, 6)}),
                new double[] {1, 2, 4, 5},
                FACTORY.createAxisNeqD2(m, new double[] {0, 2, 6}, new double[] {0, 10, 12}),
                new double[] {1, 5, 4, 5, 1, 11, 4, 11},
                FACTORY.createAxisNeqD3(m, new double[] {0, 2}, new double[] {0, 10}, new double[] {0, 1, 2}),
                new double[] {1, 5, 1, 5},
                FACTORY.createAxisCurveLinearD2(m, 2, 1, Arrays.copyOf(xs, 6), Arrays.copyOf(ys, 6)),
                new double[] {1, 2, 4, 3},
                FACTORY.createAxisCurveLinearD3(m, 2, 1, 2, xs, ys, new double[18]),
                new double[] {3, 2, 6, 3, 7, 2, 10, 3});
        places.forEach((axis, xy) -> assertPlaces(load(grid(axis, "NON-UTM", 100, 100, 0)), "grid", xy));
    }

    @Test
    void meshValuesLieOnElementsNodesOrFaces() {
        assertPlaces(load(mesh(2001, new int[] {5, 2, 2, 0, 0}, 4, 2)), "map", 8, 1, 3, 1.5);
        assertPlaces(load(mesh(2000, new int[] {5, 2, 2, 0, 0}, 4, 5)), "map", 0, 0, 6, 0, 6, 3, 0, 3, 12, 0);
        assertPlaces(load(mesh(2003, new int[] {5, 2, 2, 0, 2, 0}, 4, 4)), "map", 8, 1, 3, 1.5, 8, 1, 3, 1.5);
        assertPlaces(load(mesh(2004, new int[] {5, 2, 2, 2, 0, 0}, 4, 2)), "map", 3, 0, 6, 1.5);
        assertThat(load(mesh(2001, new int[] {5, 2, 2, 0, 2, 1}, 4, 2)).columns())
                .doesNotContain("x");
    }

    @Test
    void aDamagedMeshIsAnError() {
        assertThatThrownBy(load(mesh(2001, new int[] {5, 2, 2, 0, 0}, 6, 2))::collectAsList)
                .hasMessageContainingAll("a.dfs: the dfsu geometry is damaged", "1 to 5");
        assertThatThrownBy(load(mesh(2001, new int[] {6, 2, 2, 0, 0}, 4, 2))::collectAsList)
                .hasMessageContainingAll("has 5 values", "calls for 6");
    }

    @Test
    void filesWithOtherGeometriesShareATable() {
        IDfsSpatialAxis axis = FACTORY.createAxisEqD2(EumUnit.METER, 1, 3, 1, 1, 0, 1);
        grid(axis, "UTM-33", 12, 55, 0).write(folder.resolve("1.dfs2"), 1);
        grid(axis, "LONG/LAT", 12, 55, 0).write(folder.resolve("2.dfs2"), 1);
        Sample.of(2, "a").write(folder.resolve("3.dfs1"), 1);
        Dataset<Row> table = Spark.load(folder);

        assertThat(Spark.<Double>column(table, "x")).containsExactly(3.0, 15.0, null, null);
        assertThat(table.schema().apply("x").metadata()).isEqualTo(Metadata.empty());
    }
}
