package io.dfs4j.dfs.data;

import static io.dfs4j.dfs.data.Samples.GAP;
import static io.dfs4j.dfs.data.Samples.LEVEL;
import static io.dfs4j.dfs.data.Samples.START;
import static io.dfs4j.dfs.data.Samples.counting;
import static io.dfs4j.dfs.data.Samples.grid;
import static io.dfs4j.dfs.data.Samples.hours;
import static io.dfs4j.dfs.data.Samples.mesh;
import static io.dfs4j.dfs.data.Samples.reopened;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.ops.DfsOperations;
import io.dfs4j.dfs.ops.Overlap;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Numbers whose plain arithmetic is not what users take them to mean. */
class MeaningTest {
    private static final Item WIND = Item.of("Wind", EumItem.WIND_DIRECTION, EumUnit.DEGREE);

    @TempDir
    Path folder;

    private static double mean(Item item, double... values) {
        return new Series(item, hours(values.length), values).get(Statistic.MEAN);
    }

    private Path series(String name, double... seconds) {
        Path path = folder.resolve(name);
        Dataset.of(Times.of(START, EumUnit.SEC, seconds.length, i -> seconds[i]), LEVEL, new double[seconds.length])
                .write(path);
        return path;
    }

    @Test
    void aStepSomeMicrosecondsEarlyIsTheRoundTime() {
        Path early = series("early.dfs0", 0, 600, 1199.999994);
        Path exact = series("exact.dfs0", 0, 600, 1200);
        DfsOperations operations = new DfsOperations();
        try (Dataset source = Dataset.open(early);
                Dataset other = Dataset.open(exact)) {
            assertThat(source.between(START.plusMinutes(20), null).times().dates())
                    .containsExactly(START.plusMinutes(20));
            assertThat(source.minus(other).times().size()).isEqualTo(3);
        }
        assertThat(operations.compare(early, exact, 0).isEqual()).isTrue();
        Path joined = folder.resolve("joined.dfs0");
        List<Path> parts = List.of(early, series("later.dfs0", 1200, 1800));
        assertThatThrownBy(() -> operations.concat(parts, joined, Overlap.REFUSE))
                .hasMessageContaining("overlap in time from 2024-03-01T00:20:00");
        operations.concat(parts, joined, Overlap.KEEP_LAST);
        try (Dataset source = Dataset.open(joined)) {
            assertThat(source.times().size()).isEqualTo(4);
        }
    }

    @Test
    void stepsOfAHundredthOfASecondStayApart() {
        Times fine = Times.every(START, Duration.ofMillis(10), 100);
        assertThat(Dataset.of(fine, LEVEL, new double[100])
                        .between(START.plusNanos(30_000_000), START.plusNanos(40_000_000))
                        .times()
                        .size())
                .isEqualTo(2);
    }

    @Test
    void directionsGoTheShortWayRound() {
        assertThat(mean(WIND, 350, 10)).isZero();
        assertThat(mean(WIND, 340, GAP, 0)).isCloseTo(350, within(1e-9));
        assertThat(mean(WIND, -20, 0)).isCloseTo(-10, within(1e-9));
        assertThat(mean(WIND, 90, 270)).isNaN();
        assertThat(mean(Item.of("Flow", EumItem.CURRENT_DIRECTION, EumUnit.RADIAN), 6.2, 0.3))
                .isCloseTo(3.25 - Math.PI, within(1e-9));
        assertThat(mean(Item.of("Spread", EumItem.DIR_STD_DEV, EumUnit.DEGREE), 350, 10))
                .isEqualTo(180);
        assertThat(Dataset.of(hours(1), WIND, new double[] {359})
                        .minus(Dataset.of(hours(1), WIND, new double[] {1}))
                        .read(1, 0))
                .containsExactly(-2);
    }

    @Test
    void meansOverUnevenStepsWeighByTheirLength() {
        Times uneven = Times.of(List.of(START, START.plusHours(1), START.plusHours(4)));
        double[] values = {100, 8, 4};
        Map.of(
                        DataValueType.MEAN_STEP_BACKWARD, (8 + 3 * 4) / 4.0,
                        DataValueType.MEAN_STEP_FORWARD, (100 + 3 * 8) / 4.0,
                        DataValueType.INSTANTANEOUS, 112 / 3.0)
                .forEach((type, mean) -> assertThat(
                                new Series(LEVEL.withValueType(type), uneven, values).get(Statistic.MEAN))
                        .isCloseTo(mean, within(1e-12)));
        assertThat(mean(LEVEL.withValueType(DataValueType.MEAN_STEP_BACKWARD), values))
                .isCloseTo(112 / 3.0, within(1e-12));
    }

    @Test
    void theMeanOfRealRainIsItsTotalOverItsTime() {
        try (Dataset rain = Dataset.open(Corpus.file("sdk-examples/Rain_backwardStep.dfs0"))) {
            assertThat(rain.overTime(Statistic.MEAN).read(1, 0)[0]).isCloseTo(1.525, within(5e-4));
        }
    }

    @Test
    void theBottomOfAGridIsItsLowestWetCell() {
        Dataset block = Dataset.of(grid(3, 1).withLayers(3, 1), hours(1))
                .with(LEVEL, new double[] {1, GAP, GAP, 4, 5, GAP, 7, GAP, GAP});
        try (Dataset stored = reopened(block, folder.resolve("a.dfs3"))) {
            for (Dataset source : List.of(block, stored)) {
                assertThat(source.layer(Layer.BOTTOM).read(1, 0)).containsExactly(1, 5, GAP);
                assertThat(source.layer(Layer.TOP).read(1, 0)).containsExactly(7, 5, GAP);
                assertThat(source.layer(Layer.of(-1)).read(1, 0)).containsExactly(7, GAP, GAP);
                assertThat(source.layer(Layer.TOP)
                                .series("Level", Place.index(1))
                                .values())
                        .containsExactly(5);
            }
        }
    }

    @Test
    void theBottomOfASigmaZMeshHasEveryColumn() {
        try (Dataset sea = Dataset.open(Corpus.file("mikeio/oresund_sigma_z.dfsu"));
                Dataset bed = reopened(sea.layer(Layer.BOTTOM), folder.resolve("bed.dfsu"))) {
            assertThat(sea.items()).extracting(Item::name).containsExactly("Temperature", "Salinity");
            assertThat(sea.layer(Layer.of(0)).geometry().size()).isEqualTo(10);
            assertThat(bed.geometry().size()).isEqualTo(3700);
            assertThat(bed.geometry().layerCount()).isZero();
            double[] all = sea.read("Salinity", 1);
            assertThat(bed.read("Salinity", 1))
                    .isEqualTo(Arrays.stream(
                                    ((MeshGeometry) sea.geometry()).columns().getBottomElements())
                            .mapToDouble(element -> all[element])
                            .toArray());
        }
    }

    @Test
    void aSpectrumHasItsTrueFrequenciesAndIsNoMap() {
        for (String name : List.of("pt_spectra.dfs2", "pt_spectra_geographical.dfs2")) {
            try (Dataset source = Dataset.open(Corpus.file("mikeio/spectra/" + name))) {
                SpectrumGeometry spectrum = (SpectrumGeometry) source.geometry();
                assertThat(spectrum.isMap()).isFalse();
                assertThat(spectrum.frequencies()[24]).isCloseTo(0.5417356, within(1e-6));
                assertThat(spectrum.indexOf(source.item(1), Place.xy(0.143, 45)))
                        .isEqualTo(spectrum.index(0, 10, 2));
                assertThat(spectrum.indexOf(source.item(1), Place.xy(0.055, 359)))
                        .isZero();
                assertThatThrownBy(() -> source.at(Place.lonLat(0.1, 45))).hasMessageContaining("no map");
            }
        }
    }

    @Test
    void nodesThatAgreeAsFloatsAreTheSameMesh() {
        double far = 350_000.123456;
        assertThat(mesh(far).differenceFrom(mesh((float) far))).isEmpty();
        assertThat(mesh(350_000).differenceFrom(mesh(350_001)))
                .contains("the mesh, in the x of node 1, differs: 350000 and 350001");
    }

    @Test
    void anOffsetThatRepeatsTheOriginIsTheSameGrid() {
        DfsFactory factory = new DfsFactory();
        BiFunction<Double, Double, Geometry> placed = (east, offset) -> new GridGeometry(
                factory.createProjectionGeoOrigin("NON-UTM", east, 6_000_000, 0),
                factory.createAxisEqD2(EumUnit.METER, 3, offset, 10, 2, offset == 0 ? 0 : 6_000_000, 10),
                GridExtras.NONE);
        assertThat(placed.apply(500_000.0, 500_000.0).differenceFrom(placed.apply(500_000.0, 0.0)))
                .isEmpty();
        assertThat(placed.apply(500_010.0, 0.0).differenceFrom(placed.apply(500_000.0, 0.0)))
                .contains("the centre of the first cell differs: 500015,6000005 and 500005,6000005");
    }

    @Test
    void aPositionAlongALineTakesTheNearestPoint() {
        Dataset line = counting(LineGeometry.of(3, 0, 100, EumUnit.METER), 2);
        assertThat(line.series("Level", Place.along(140)).values()).containsExactly(1, 1001);
        assertThatThrownBy(() -> line.at(Place.along(251))).hasMessageContaining("runs from 0 to 200");
    }
}
