package io.dfs4j.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.data.Area;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpaceVerbsTest {
    private static final double GAP = Double.NaN;
    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);
    private static final Item DEPTH = Item.of("Depth", EumItem.WATER_DEPTH, EumUnit.MILLIMETER);
    private static final Item FROM = Item.of("From", EumItem.WIND_DIRECTION, EumUnit.DEGREE);
    private static final GridGeometry CELL = GridGeometry.of(CoordinateSystem.LOCAL, 0, 0, 10, 10, 1, 1);
    private static final GridGeometry ROW = GridGeometry.of(CoordinateSystem.LOCAL, 0, 0, 10, 10, 3, 1);

    private static double[] firsts(Dataset dataset) {
        return dataset.items().stream()
                .mapToDouble(item -> dataset.read(item, 0)[0])
                .toArray();
    }

    @Test
    void anIntegralHasTheUnitThatItShould() {
        Dataset source = Dataset.of(ROW, Times.none())
                .with(DEPTH, new double[] {100, 300, GAP})
                .with(Item.of("Rain", EumItem.PRECIPITATION_RATE, EumUnit.MILLIMETER_PER_HOUR), new double[] {36, 0, 0})
                .with(Item.of("Count"), new double[] {GAP, GAP, GAP});
        Dataset integrals = OverSpace.of(AreaStatistic.INTEGRAL).apply(source);
        assertThat(firsts(integrals)).containsExactly(new double[] {40, 0.001, 0}, within(1e-9));
        assertThat(integrals.items())
                .extracting(Item::unit)
                .containsExactly(EumUnit.M3, EumUnit.M3_PER_SEC, EumUnit.UNIT_UNDEFINED);
    }

    @Test
    void eachAreaHasItsFiguresAndADirectionNoIntegral() {
        Dataset source = Dataset.of(ROW, Times.none()).with(FROM, new double[] {350, 30, 90});
        Dataset figures = OverSpace.of()
                .forEach(List.of(Area.box(0, 0, 20, 10), Area.box(90, 0, 99, 10)))
                .apply(source);
        assertThat(figures.item(5).name()).isEqualTo("Mean: From in 1");
        assertThat(firsts(figures)).hasSize(6);
        assertThat(firsts(figures)[4]).isCloseTo(10, within(1e-9));
        assertThat(firsts(figures)[5]).isNaN();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> OverSpace.of(AreaStatistic.INTEGRAL).apply(source))
                .withMessageContaining("is a direction");
    }

    @Test
    void theSurfaceOfADfs3IsItsHighestValue() {
        Dataset column = Dataset.of(CELL.withLayers(4, 2), Times.none()).with(DEPTH, new double[] {GAP, 30, 10, GAP});
        assertThat(firsts(OverDepth.mean().apply(column))).containsExactly(20);
        assertThat(DoubleStream.of(0, 1.5, 3.9, 4.1)
                        .map(depth -> firsts(OverDepth.at(depth).apply(column))[0])
                        .toArray())
                .containsExactly(10, 15, 30, GAP);
    }

    @Test
    void unevenLevelsWeighByTheirDistances() {
        Dataset column = Dataset.of(CELL.withLevels(-9, -3, -1), Times.none()).with(DEPTH, new double[] {12, 6, 0});
        assertThat(firsts(OverDepth.mean().apply(column))).containsExactly((12 * 6 + 6 * 4) / 12.0);
        assertThat(DoubleStream.of(2, 4, 8, 13)
                        .map(depth -> firsts(OverDepth.at(depth).apply(column))[0])
                        .toArray())
                .containsExactly(3, 7, 11, GAP);
        assertThat(OverDepth.profile(Place.xy(5, 5)).apply(column).read(1, 0)).containsExactly(-9, -3, -1);
    }

    @Test
    void aTrackHeedsValueTypesAndThePeriod() {
        Dataset source = Dataset.of(CELL, Times.every(START, Duration.ofHours(1), 2))
                .with(DEPTH, new double[] {0, 8})
                .with(DEPTH.withName("Back").withValueType(DataValueType.MEAN_STEP_BACKWARD), new double[] {0, 8})
                .with(DEPTH.withName("On").withValueType(DataValueType.MEAN_STEP_FORWARD), new double[] {0, 8});
        Times times = Times.of(
                IntStream.of(-1, 15, 30, 60, 61).mapToObj(START::plusMinutes).toList());
        Place in = Place.xy(5, 5);
        Dataset found = Sampling.track(times, List.of(in, in, Place.xy(GAP, GAP), in, in))
                .apply(source);
        assertThat(found.series("Depth").values()).containsExactly(GAP, 2, GAP, 8, GAP);
        assertThat(found.series("Back").values()).containsExactly(GAP, 8, GAP, 8, GAP);
        assertThat(found.series("On").values()).containsExactly(GAP, 0, GAP, 8, GAP);
    }

    @Test
    void aLineHasGapsOutside() {
        Dataset source = Dataset.of(ROW, Times.none()).with(DEPTH, new double[] {0, 10, 30});
        Sampling line = Sampling.line(List.of(Place.xy(-10, 5), Place.xy(20, 5), Place.xy(20, 20)), 10);
        assertThat(line.linear().apply(source).read(1, 0)).containsExactly(GAP, 0, 5, 20, GAP);
    }

    @Test
    void anAreaMayCountItsLongitudesTheOtherWayRound() {
        Dataset earth = Dataset.of(GridGeometry.of(CoordinateSystem.LON_LAT, 0, -10, 90, 20, 4, 1), Times.none())
                .with(DEPTH, new double[] {1, 2, 4, 8});
        assertThat(firsts(OverSpace.of(AreaStatistic.SUM)
                        .forEach(List.of(Area.box(-90, -5, 90, 5)))
                        .apply(earth)))
                .containsExactly(9);
    }
}
