package io.dfs4j.analysis;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.PlainGeometry;
import io.dfs4j.dfs.data.Statistic;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.Period;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ResamplingTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final Item LEVEL = Item.of("a", EumItem.WATER_LEVEL, EumUnit.METER);

    private static Times minutes(int... minutes) {
        return Times.of(IntStream.of(minutes).mapToObj(START::plusMinutes).toList());
    }

    private static Resampling every(int minutes) {
        return Resampling.every(Duration.ofMinutes(minutes));
    }

    private static double[] values(Resampling resampling, Times times, Item item, double... values) {
        Dataset result = resampling.apply(Dataset.of(times, item, values));
        return result.series(result.item(1)).values();
    }

    @Test
    void interpolatesAndLeavesGaps() {
        assertThat(values(every(5), minutes(0, 10, 20, 32), LEVEL, 0, 2, NaN, 4))
                .containsExactly(0, 1, 2, NaN, NaN, NaN, NaN);
        assertThat(values(Resampling.like(minutes(-5, 5, 15)), minutes(0, 10), LEVEL, 0, 2))
                .containsExactly(NaN, 1, NaN);
    }

    @Test
    void aTimeSomeMicrosecondsOffIsTheRoundOne() {
        Times times = Times.of(START, EumUnit.SEC, 3, step -> step * 600 - (step == 0 ? 0 : 6e-6));
        assertThat(values(every(10), times, LEVEL, NaN, 2, 3)).containsExactly(NaN, 2, 3);
    }

    @Test
    void directionsGoTheShortWay() {
        Item wind = Item.of("a", EumItem.WIND_DIRECTION, EumUnit.DEGREE);
        assertThat(values(every(1), minutes(0, 4), wind, 350, 10)).containsExactly(350, 355, 0, 5, 10);
        assertThat(values(every(1), minutes(0, 4), wind, 170, -170)).containsExactly(170, 175, 180, -175, -170);
        assertThat(values(every(2), minutes(0, 1, 2), wind.withValueType(DataValueType.MEAN_STEP_BACKWARD), 5, 350, 20))
                .containsExactly(new double[] {5, 5}, within(1e-9));
    }

    @Test
    void fillsGapsAsASearchOfEachSeriesDoesInAnyOrder() {
        Random random = new Random(2);
        int[] at = new int[60];
        Arrays.setAll(at, i -> i == 0 ? 0 : at[i - 1] + 1 + random.nextInt(9));
        double[][] known = new double[at.length][7];
        for (double[] step : known) {
            Arrays.setAll(step, cell -> random.nextInt(6) < cell ? NaN : random.nextDouble());
        }
        Dataset result = every(3).maxGap(Duration.ofMinutes(16))
                .apply(Dataset.of(PlainGeometry.of(7), minutes(at)).with(LEVEL, known));
        int count = result.times().size();
        for (int step : IntStream.concat(IntStream.range(0, count), random.ints(100, 0, count))
                .toArray()) {
            double[] expected = new double[7];
            Arrays.setAll(expected, cell -> {
                int[] held = IntStream.range(0, at.length)
                        .filter(k -> !Double.isNaN(known[k][cell]))
                        .toArray();
                int a = IntStream.of(held).filter(k -> at[k] <= 3 * step).max().orElse(-1);
                int b = IntStream.of(held).filter(k -> at[k] >= 3 * step).min().orElse(-1);
                if (a < 0 || b < 0 || at[b] - at[a] > 16) {
                    return NaN;
                }
                return known[a][cell]
                        + (known[b][cell] - known[a][cell]) * (3.0 * step - at[a]) / Math.max(1, at[b] - at[a]);
            });
            assertThat(result.read(1, step)).containsExactly(expected, within(1e-12));
        }
    }

    @Test
    void totalsAndRatesKeepTheirVolume() {
        Times times = minutes(0, 10, 25);
        Item rain = Item.of("a", EumItem.RAINFALL, EumUnit.MILLIMETER);
        Item rate = Item.of("a", EumItem.DISCHARGE, EumUnit.M3_PER_SEC);
        assertThat(values(every(20), times, rain.withValueType(DataValueType.STEP_ACCUMULATED), 1, 4, 6))
                .containsExactly(1, 8, 2);
        assertThat(values(every(20), times, rain.withValueType(DataValueType.STEP_ACCUMULATED), NaN, 4, NaN))
                .containsExactly(NaN, NaN, NaN);
        assertThat(values(every(20), times, rain.withValueType(DataValueType.ACCUMULATED), 1, 5, 11))
                .containsExactly(1, 9, 11);
        assertThat(values(every(20), times, rate.withValueType(DataValueType.MEAN_STEP_BACKWARD), 9, 2, 4))
                .containsExactly(9, 3, 1);
        assertThat(values(every(20), times, rate.withValueType(DataValueType.MEAN_STEP_FORWARD), 2, 4, 9))
                .containsExactly(3, 1, NaN);
    }

    @Test
    void aMeanLevelIsNotThinnedByTimeThatIsUnknown() {
        assertThat(values(
                        every(20), minutes(0, 10, 25), LEVEL.withValueType(DataValueType.MEAN_STEP_BACKWARD), 9, 2, 4))
                .containsExactly(9, 3, 4);
    }

    @Test
    void periodsFollowTheCalendarAndTheValueType() {
        Times days = Times.every(LocalDateTime.of(2024, 1, 30, 0, 0), Duration.ofDays(1), 4);
        Resampling monthly = Resampling.every(Period.ofMonths(1));
        Item total = LEVEL.withValueType(DataValueType.STEP_ACCUMULATED);
        assertThat(values(monthly.statistics(Statistic.SUM), days, LEVEL, 1, 2, 4, 8))
                .containsExactly(3, 12);
        assertThat(values(monthly.statistics(Statistic.SUM), days, total, 1, 2, 4, 8))
                .containsExactly(7, 8);
        assertThat(values(monthly, days, total, 1, 2, 4, 8)).containsExactly(NaN, 7, 8);
        assertThat(monthly.statistics(Statistic.MAX)
                        .apply(Dataset.of(days, LEVEL, new double[4]))
                        .times()
                        .dates())
                .containsExactly(START, START.plusMonths(1));
        assertThat(values(every(60).statistics(Statistic.SUM), minutes(30, 90, 100), total, 0, 4, 1))
                .containsExactly(2, 3);
        assertThat(values(every(60).statistics(Statistic.MAX), minutes(30, 130), LEVEL, 1, 2))
                .containsExactly(1, NaN, 2);
        assertThat(values(every(60).statistics(Statistic.timeAbove(0)), minutes(0, 30, 60, 90), LEVEL, 1, 1, 1, 0))
                .containsExactly(3600, 900);
    }

    @Test
    void refusesWhatHasNoMeaning() {
        assertThatThrownBy(() -> values(every(1), minutes(0, 9, 5), LEVEL, 1, 2, 3))
                .hasMessageContaining("goes back");
        assertThatThrownBy(() -> values(Resampling.like(minutes(20, 30)), minutes(0, 9), LEVEL, 1, 2))
                .hasMessageContaining("lie outside");
        assertThatThrownBy(() -> values(Resampling.like(Times.none()), minutes(0, 9), LEVEL, 1, 2))
                .hasMessageContaining("dates");
        assertThatThrownBy(() -> values(every(1), Times.every(null, EumUnit.METER, 0, 1, 2), LEVEL, 1, 2))
                .hasMessageContaining("no time");
        assertThatThrownBy(() -> every(0)).hasMessageContaining("longer than 0");
    }

    @Test
    void codesAreNotMixed() {
        Item state = Item.of("a", EumItem.INTEGER_CODE, EumUnit.INT_CODE);
        assertThat(values(every(1), minutes(0, 3), state, 1, 7)).containsExactly(1, 1, 7, 7);
        assertThat(values(every(1).maxGap(Duration.ofMinutes(3)), minutes(0, 1, 3, 7), state, 1, NaN, 7, 2))
                .containsExactly(1, 1, 7, 7, NaN, NaN, NaN, 2);
    }
}
