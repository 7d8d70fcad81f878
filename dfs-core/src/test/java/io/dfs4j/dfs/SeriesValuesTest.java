package io.dfs4j.dfs;

import static io.dfs4j.dfs.model.DataValueType.ACCUMULATED;
import static io.dfs4j.dfs.model.DataValueType.MEAN_STEP_BACKWARD;
import static io.dfs4j.dfs.model.DataValueType.MEAN_STEP_FORWARD;
import static io.dfs4j.dfs.model.DataValueType.STEP_ACCUMULATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.dfs.convert.SeriesValues;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeriesValuesTest {
    private static final EumQuantity RAIN = new EumQuantity(EumItem.RAINFALL, EumUnit.MILLIMETER);
    private static final EumQuantity INTENSITY =
            new EumQuantity(EumItem.RAINFALL_INTENSITY, EumUnit.MICRO_METER_PER_SECOND);
    private static final double[] TIMES = {0, 10, 20, 30};

    private static void assertAllConvert(List<SeriesValues> forms, double tolerance) {
        assertThat(forms)
                .extracting(SeriesValues::valueType)
                .doesNotHaveDuplicates()
                .hasSize(4);
        for (SeriesValues from : forms) {
            for (SeriesValues wanted : forms) {
                SeriesValues got = from.to(wanted.valueType());
                assertThat(got.values())
                        .as("%s to %s", from.valueType(), wanted.valueType())
                        .containsExactly(wanted.values(), within(tolerance));
                assertThat(got.quantity()).isEqualTo(wanted.quantity());
            }
        }
    }

    private static SeriesValues column(DataValueType type, EumQuantity quantity, double... values) {
        double[] seconds = IntStream.of(0, 10, 12, 15, 16, 20, 22, 24, 27, 28, 29, 32, 34, 40, 47, 60)
                .mapToDouble(minute -> 60.0 * minute)
                .toArray();
        return new SeriesValues(seconds, values, type, quantity, Double.NaN);
    }

    @Test
    void tableF1OfTheGuideFollowsFromEachColumn() {
        assertAllConvert(
                List.of(
                        column(
                                ACCUMULATED,
                                RAIN,
                                0,
                                0,
                                0.36,
                                1.62,
                                2.34,
                                5.70,
                                10.74,
                                11.94,
                                15.54,
                                16.62,
                                17.46,
                                19.26,
                                19.74,
                                21.54,
                                21.96,
                                21.96),
                        column(
                                STEP_ACCUMULATED,
                                RAIN,
                                0,
                                0,
                                0.36,
                                1.26,
                                0.72,
                                3.36,
                                5.04,
                                1.20,
                                3.60,
                                1.08,
                                0.84,
                                1.80,
                                0.48,
                                1.80,
                                0.42,
                                0),
                        column(MEAN_STEP_BACKWARD, INTENSITY, 0, 0, 3, 7, 12, 14, 42, 10, 20, 18, 14, 10, 4, 5, 1, 0),
                        column(MEAN_STEP_FORWARD, INTENSITY, 0, 3, 7, 12, 14, 42, 10, 20, 18, 14, 10, 4, 5, 1, 0, 0)),
                1e-12);
    }

    @Test
    void theRainFilesConvertIntoEachOther() {
        List<SeriesValues> forms = new ArrayList<>();
        for (String name : List.of("accumulated", "stepaccumulated", "backwardStep", "forwardStep")) {
            try (IDfsFile file = DfsFileFactory.dfsGenericOpen(Corpus.file("sdk-examples/Rain_" + name + ".dfs0"))) {
                forms.add(SeriesValues.read(file, 1, 0));
            }
        }
        assertAllConvert(forms, 5e-5);
    }

    @Test
    void unitsAreChosenOrNamed() {
        SeriesValues flow = new SeriesValues(
                TIMES,
                new double[] {0, 100, 200, 0},
                MEAN_STEP_BACKWARD,
                new EumQuantity(EumItem.DISCHARGE, EumUnit.LITER_PER_SEC),
                -1);
        assertThat(flow.to(ACCUMULATED).quantity()).isEqualTo(new EumQuantity(EumItem.WATER_VOLUME, EumUnit.M3));
        assertThat(flow.to(ACCUMULATED).values()).containsExactly(new double[] {0, 1, 3, 3}, within(1e-12));
        assertThat(flow.to(STEP_ACCUMULATED, new EumQuantity(EumItem.VOLUME, EumUnit.LITER))
                        .values())
                .containsExactly(new double[] {0, 1000, 2000, 0}, within(1e-9));
        assertThatThrownBy(() -> flow.to(ACCUMULATED, RAIN)).hasMessageContaining("no rate of");
        assertThatThrownBy(() -> flow.to(DataValueType.INSTANTANEOUS)).hasMessageContaining("instantaneous");
    }

    @Test
    void whatFollowsFromAGapIsMissing() {
        SeriesValues steps =
                new SeriesValues(TIMES, new double[] {-9, 5, -9, 20}, STEP_ACCUMULATED, EumQuantity.UNDEFINED, -9);
        assertThat(steps.to(ACCUMULATED).values()).containsExactly(0, 5, -9, -9);
        assertThat(steps.to(MEAN_STEP_FORWARD).values()).containsExactly(0.5, -9, 2, 0);
        assertThat(steps.values()).containsExactly(-9, 5, -9, 20);
    }

    @Test
    void aTotalInNoTimeHasNoRate() {
        double[] repeated = {0, 10, 10};
        assertThat(new SeriesValues(repeated, new double[] {0, 5, 5}, ACCUMULATED)
                        .to(MEAN_STEP_BACKWARD)
                        .values())
                .containsExactly(0, 0.5, 0);
        assertThatThrownBy(() -> new SeriesValues(repeated, new double[] {0, 5, 6}, ACCUMULATED).to(MEAN_STEP_BACKWARD))
                .hasMessageContaining("Step 2");
    }
}
