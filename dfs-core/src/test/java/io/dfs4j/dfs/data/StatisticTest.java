package io.dfs4j.dfs.data;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatisticTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);
    private static final Times UNEVEN =
            Times.of(IntStream.of(0, 10, 30, 70).mapToObj(START::plusSeconds).toList());
    private static final Item PLAIN = Item.of("a");
    private static final Item WIND = Item.of("a", EumItem.WIND_DIRECTION, EumUnit.DEGREE);

    private static double of(Statistic statistic, Item item, double... values) {
        return Dataset.of(UNEVEN, item, values).overTime(statistic).read(1, 0)[0];
    }

    @Test
    void figuresLeaveGapsOut() {
        assertThat(of(Statistic.SUM, PLAIN, 1, NaN, 2, 4)).isEqualTo(7);
        assertThat(of(Statistic.STD, PLAIN, 1e9 + 1, NaN, 1e9 + 3, NaN)).isEqualTo(1);
        assertThat(of(Statistic.percentile(75), PLAIN, 4, NaN, 1, 2)).isEqualTo(3);
        assertThat(of(Statistic.TIME_OF_MAX, PLAIN, NaN, 1, 5, 5)).isEqualTo(30);
        assertThat(of(Statistic.STD, WIND, 359, 1, 359, 1)).isCloseTo(1, within(1e-3));
        for (Statistic each : List.of(
                Statistic.SUM, Statistic.STD, Statistic.percentile(5), Statistic.TIME_OF_MAX, Statistic.timeAbove(0))) {
            assertThat(of(each, PLAIN, NaN, NaN, NaN, NaN)).isNaN();
        }
    }

    @Test
    void timeAboveHeedsTheValueType() {
        Statistic above = Statistic.timeAbove(0.1);
        assertThat(of(above, PLAIN, 0.1f, 1, 0, 1)).isEqualTo(15 + 20);
        assertThat(of(above, PLAIN.withValueType(DataValueType.MEAN_STEP_BACKWARD), 1, 1, 0, 1))
                .isEqualTo(10 + 40);
        assertThat(of(above, PLAIN.withValueType(DataValueType.MEAN_STEP_FORWARD), 0, 1, 0, 1))
                .isEqualTo(20);
    }

    @Test
    void refusesWhatHasNoMeaning() {
        for (Statistic each :
                List.of(Statistic.SUM, Statistic.percentile(5), Statistic.TIME_OF_MAX, Statistic.timeAbove(0))) {
            assertThatThrownBy(() -> of(each, WIND, 1, 2, 3, 4)).hasMessageContaining("which is a direction");
        }
        for (DataValueType type : List.of(DataValueType.ACCUMULATED, DataValueType.MEAN_STEP_FORWARD)) {
            assertThatThrownBy(() -> of(Statistic.SUM, PLAIN.withValueType(type), 1, 2, 3, 4))
                    .hasMessageContaining("has no meaning");
        }
        assertThatThrownBy(() -> Statistic.percentile(101)).hasMessageContaining("from 0 to 100");
    }

    /** The room decides between one strip, many strips and the search, and the source between parts and whole steps. */
    @ParameterizedTest
    @CsvSource({
        "40, 1500, 100000, true",
        "40, 1500, 22000, true",
        "40, 1500, 22000, false",
        "900, 70, 9000, true",
        "900, 70, 300, false",
        "5000, 7, 4000, true",
        "1, 3, 100, true"
    })
    void percentilesAreExactInAnyRoom(int steps, int size, int room, boolean parts) {
        Random random = new Random(steps);
        double[][] values = new double[steps][size];
        for (double[] step : values) {
            Arrays.setAll(step, cell -> switch (cell % 7) {
                case 0 -> random.nextGaussian();
                case 1 -> Math.max(0, random.nextGaussian() - 1);
                case 2 -> random.nextInt(3) == 0 ? NaN : (float) (1000 + random.nextDouble());
                case 3 -> random.nextInt(4) - 2;
                case 4 -> Math.scalb(random.nextGaussian(), random.nextInt(2000) - 1000);
                case 5 -> 1 + random.nextInt(40) * Math.ulp(1.0);
                default -> random.nextInt(steps) == 0 ? 5 : NaN;
            });
        }
        Dataset source = Dataset.of(
                PlainGeometry.of(size),
                Times.every(START, Duration.ofHours(1), steps),
                List.of(PLAIN),
                new ValueReader() {
                    @Override
                    public void read(int item, int step, double[] into) {
                        System.arraycopy(values[step], 0, into, 0, size);
                    }

                    @Override
                    public boolean readsParts() {
                        return parts;
                    }

                    @Override
                    public void readPart(int item, int step, int first, int count, double[] into) {
                        assertThat(parts).isTrue();
                        System.arraycopy(values[step], first, into, 0, count);
                    }
                });
        double[] percents = {0, 12.5, 50, 95, 100};
        double[][] results = new double[percents.length][size];
        StepSpan span = new StepSpan(
                new StepWeights(source), source.item(1), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

        ReductionBatch.compute(
                source,
                Arrays.stream(percents).mapToObj(Statistic::percentile).toList(),
                List.of(new ReductionBatch.Run(span, 0, size, results)),
                room);

        for (int k = 0; k < percents.length; k++) {
            double part = percents[k] / 100;
            assertThat(results[k])
                    .containsExactly(IntStream.range(0, size)
                            .mapToDouble(cell -> {
                                double[] sorted = Arrays.stream(values)
                                        .mapToDouble(step -> step[cell])
                                        .filter(Double::isFinite)
                                        .sorted()
                                        .toArray();
                                double at = part * (sorted.length - 1);
                                return sorted.length == 0
                                        ? NaN
                                        : sorted[(int) at]
                                                + (sorted[(int) Math.ceil(at)] - sorted[(int) at]) * (at - (int) at);
                            })
                            .toArray());
        }
    }
}
