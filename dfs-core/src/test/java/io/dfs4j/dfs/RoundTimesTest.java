package io.dfs4j.dfs;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.time.TimeRounding;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Round times that are stored a few microseconds off are given round, and no other time is moved. */
class RoundTimesTest {
    private static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 0, 0);

    @TempDir
    Path folder;

    private IDfsFile series(double... seconds) {
        DfsFactory factory = new DfsFactory();
        DfsBuilder builder = DfsBuilder.create("times", "test", 1);
        builder.setDataType(0);
        builder.setGeographicalProjection(factory.createProjectionUndefined());
        builder.setTemporalAxis(factory.createTemporalNonEqCalendarAxis(EumUnit.SEC, START));
        var item = builder.createDynamicItemBuilder();
        item.set("level", new EumQuantity(EumItem.WATER_LEVEL, EumUnit.METER), DfsSimpleType.FLOAT);
        item.setValueType(DataValueType.INSTANTANEOUS);
        item.setAxis(factory.createAxisEqD0());
        builder.addDynamicItem(item.getDynamicItemInfo());
        Path path = folder.resolve("times.dfs0");
        builder.createFile(path);
        try (IDfsFile file = builder.getFile()) {
            for (double time : seconds) {
                file.writeItemTimeStepNext(time, new float[1]);
            }
        }
        return DfsFileFactory.dfsGenericOpen(path);
    }

    private void assertDates(double[] seconds, long... micros) {
        LocalDateTime[] expected =
                Arrays.stream(micros).mapToObj(m -> START.plusNanos(1000 * m)).toArray(LocalDateTime[]::new);
        try (IDfsFile file = series(seconds)) {
            assertThat(file.getDateTimes()).containsExactly(expected);
            assertThat(file.getDateTimes(true)).containsExactly(expected);
            assertThat(file.getFileInfo().getTimeAxis().getDateTimes()).containsExactly(expected);
            assertThat(file.readTimes()).containsExactly(seconds);
            for (int step = 0; step < seconds.length; step++) {
                assertThat(file.search(expected[step])).isEqualTo(step);
                assertThat(file.search(seconds[step])).isEqualTo(step);
                assertThat(file.search(micros[step] / 1e6)).isEqualTo(step);
            }
        }
    }

    @Test
    void noiseIsDropped() {
        assertDates(
                new double[] {-0.000009, 59.999991, 120.000009, 180.500002}, 0, 60_000_000, 120_000_000, 180_500_000);
    }

    @Test
    void shortAndOddStepsKeepTheirPrecision() {
        assertDates(new double[] {0.01, 0.02, 1 / 3.0, 2 / 3.0, 1.00002}, 10_000, 20_000, 333_333, 666_667, 1_000_020);
        assertDates(new double[] {1e-6, 2e-6, 3e-6}, 1, 2, 3);
    }

    @Test
    void neighboursStayApart() {
        assertDates(new double[] {0, 60, 60.000002, 119.999998}, 0, 60_000_000, 60_000_002, 120_000_000);
    }

    @Test
    void singleDatesFollowTheRule() {
        try (IDfsFile file = series(0, 59.999991)) {
            IDfsTemporalAxis axis = file.getFileInfo().getTimeAxis();
            assertThat(axis.toDateTime(59.999991)).isEqualTo(START.plusMinutes(1));
            assertThat(axis.timeSpanAsTimeSpan()).hasSeconds(60);
            assertThat(file.search(START.plusNanos(59_999_991_000L))).isEqualTo(1);
            assertThat(file.search(START.plusNanos(59_999_000_000L))).isEqualTo(~1);
        }
    }

    @Test
    void noTimeIsTheSameAsInfinityOrNaN() {
        assertThat(TimeRounding.USUAL.isSame(Double.POSITIVE_INFINITY, 1)).isFalse();
        assertThat(TimeRounding.USUAL.isSame(1, Double.NaN)).isFalse();
    }
}
