package io.dfs4j.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegriddingTest {
    private static final double GAP = Double.NaN;
    private static final Item LEVEL = Item.of("Level", EumItem.WATER_LEVEL, EumUnit.METER);
    private static final Item FROM = Item.of("From", EumItem.WIND_DIRECTION, EumUnit.DEGREE);
    private static final Item U = Item.of("Wind u", EumItem.WIND_VELOCITY, EumUnit.METER_PER_SEC);
    private static final Item V = U.withName("Wind v");

    private static GridGeometry row(double x, double cell, int count) {
        return GridGeometry.of(CoordinateSystem.LOCAL, x, 0, cell, 10, count, 1);
    }

    private static double[] regrid(Regridding how, Geometry source, Item item, double... values) {
        return how.apply(Dataset.of(source, Times.none()).with(item, values)).read(1, 0);
    }

    @Test
    void nothingIsMadeUpOutsideTheSourceOrInItsGaps() {
        Regridding halves = Regridding.like(row(-5, 5, 8));
        assertThat(regrid(halves, row(0, 10, 3), LEVEL, 0, 4, GAP)).containsExactly(GAP, 0, 0, 4, 4, GAP, GAP, GAP);
        assertThat(regrid(halves.linear(), row(0, 10, 3), LEVEL, 0, 4, GAP))
                .containsExactly(GAP, 0, 1, 3, 4, GAP, GAP, GAP);
    }

    @Test
    void directionsMixTheShortWayAndCodesAndLandNotAtAll() {
        Regridding between = Regridding.like(row(4, 10, 1)).linear();
        assertThat(regrid(between, row(0, 10, 2), FROM, 350, 10)[0]).isCloseTo(358, within(0.03));
        Item use = Item.of("Use", EumItem.INTEGER_CODE, EumUnit.INT_CODE);
        assertThat(regrid(between, row(0, 10, 2), use, 1, 7)).containsExactly(1);
        Item bed = Item.of("Bed", EumItem.BATHYMETRY, EumUnit.METER);
        assertThat(regrid(between, row(0, 10, 2).withLandValue(10), bed, -3, 10))
                .containsExactly(-3);
    }

    @Test
    void aGlobalGridIsInterpolatedAcrossItsSeam() {
        GridGeometry earth = GridGeometry.of(CoordinateSystem.LON_LAT, -45, -10, 90, 20, 4, 1);
        GridGeometry seam = GridGeometry.of(CoordinateSystem.LON_LAT, -31, -1, 2, 2, 1, 1);
        assertThat(regrid(Regridding.like(seam).linear(), earth, LEVEL, 0, 9, 9, 3)[0])
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void aPlaneOnAnIrregularMeshIsReproduced() {
        Random random = new Random(1);
        double[] x = IntStream.range(0, 144)
                .mapToDouble(i -> 10 * (i % 12) + 4 * random.nextDouble())
                .toArray();
        double[] y = IntStream.range(0, 144)
                .mapToDouble(i -> 10 * (i / 12) + 4 * random.nextDouble())
                .toArray();
        int[][] elements = IntStream.range(0, 132)
                .filter(i -> i % 12 < 11)
                .boxed()
                .flatMap(i -> i % 3 == 0
                        ? Stream.of(new int[] {i, i + 1, i + 13, i + 12})
                        : Stream.of(new int[] {i, i + 1, i + 13}, new int[] {i, i + 13, i + 12}))
                .toArray(int[][]::new);
        Geometry mesh = MeshGeometry.of(CoordinateSystem.LOCAL, x, y, new double[144], elements);
        Geometry inner = GridGeometry.of(CoordinateSystem.LOCAL, 15, 15, 1, 1, 80, 80);
        assertThat(regrid(Regridding.like(inner).linear(), mesh, LEVEL, plane(mesh)))
                .containsExactly(plane(inner), within(1e-4));
    }

    /** The nodes lie on centres, so that many centres lie on edges, and the second element is not convex. */
    @Test
    void aRasterHasTheElementsThatASearchFinds() {
        double[] x = {0, 8, 8, 0, 16, 10, 16, 4};
        double[] y = {0, 0, 8, 8, 0, 2, 8, 16};
        int[][] elements = {{0, 1, 2, 3}, {1, 4, 5, 2}, {5, 4, 6}, {3, 2, 7}};
        Geometry mesh = MeshGeometry.of(CoordinateSystem.LOCAL, x, y, new double[8], elements);
        for (double rotation : new double[] {0, 31}) {
            Geometry grid = GridGeometry.of(CoordinateSystem.LOCAL, -1.5, -1.5, 1, 1, 19, 19, rotation);
            double[] found = regrid(Regridding.like(grid), mesh, LEVEL, 0, 1, 2, 3);
            for (int i = 0; i < found.length; i++) {
                assertThat(Double.isNaN(found[i]) ? -1 : (int) found[i]).isEqualTo(mesh.find(grid.x(i), grid.y(i)));
            }
        }
    }

    private static double[] plane(Geometry geometry) {
        return IntStream.range(0, geometry.size())
                .mapToDouble(i -> 2 * geometry.x(i) - geometry.y(i))
                .toArray();
    }

    @Test
    void whatPointsAlongAGridThatIsTurnedToTheEastPointsEast() {
        Dataset turned = Dataset.of(GridGeometry.of(CoordinateSystem.LOCAL, 0, 10, 10, 10, 1, 1, 90), Times.none())
                .with(U, new double[] {0})
                .with(V, new double[] {2})
                .with(FROM, new double[] {300})
                .with(Item.of("A"), new double[] {1})
                .with(Item.of("B"), new double[] {0});
        Regridding upright = Regridding.toCells(10);
        assertThat(firsts(upright.apply(turned))).containsExactly(new double[] {2, 0, 30, 1, 0}, within(1e-5));
        assertThat(firsts(upright.vector("A", "B")
                        .turning(Regridding.Turning.VECTORS)
                        .apply(turned)))
                .containsExactly(new double[] {2, 0, 300, 0, -1}, within(1e-5));
        assertThat(firsts(upright.turning(Regridding.Turning.NONE).apply(turned)))
                .containsExactly(0, 2, 300, 1, 0);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> firsts(upright.apply(turned.select("Wind u"))))
                .withMessageContaining("without its other component");
    }

    @ParameterizedTest
    @CsvSource({
        "ugrd10m, vgrd10m, 2",
        "WindU, WindV, 2",
        "x_wind, y_wind, 2",
        "eastward_wind, northward_wind, 2",
        "Max x_wind, Max y_wind, 0",
        "upper, lower, 0"
    })
    void componentsAreKnownByTheirNames(String x, String y, double east) {
        Dataset turned = Dataset.of(GridGeometry.of(CoordinateSystem.LOCAL, 0, 10, 10, 10, 1, 1, 90), Times.none())
                .with(U.withName(x), new double[] {0})
                .with(U.withName(y), new double[] {2})
                .with(Item.of("Load, x-component"), new double[] {0})
                .with(Item.of("Load, y-component"), new double[] {3});
        assertThat(firsts(Regridding.toCells(10).apply(turned)))
                .containsExactly(new double[] {east, 2 - east, 3, 0}, within(1e-5));
    }

    private static double[] firsts(Dataset dataset) {
        return dataset.items().stream()
                .mapToDouble(item -> dataset.read(item, 0)[0])
                .toArray();
    }

    @Test
    void whatCannotBeRegriddedIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> regrid(Regridding.like(row(50, 1, 1)), row(0, 10, 1), LEVEL, 1))
                .withMessageContaining("holds no centre");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> regrid(Regridding.toCells(5), row(0, 10, 1).withLayers(2, 1), LEVEL, 1, 2))
                .withMessageContaining("choose a layer");
        GridGeometry degrees = GridGeometry.of(CoordinateSystem.LON_LAT, 12, 55, 1, 1, 1, 1);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> regrid(Regridding.toCells(10), degrees, LEVEL, 1))
                .withMessageContaining("cells of 10 degrees");
    }
}
