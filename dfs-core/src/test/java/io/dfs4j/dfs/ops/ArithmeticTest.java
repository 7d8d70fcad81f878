package io.dfs4j.dfs.ops;

import static io.dfs4j.dfs.ops.Sample.GAP;
import static io.dfs4j.dfs.ops.Sample.START;
import static io.dfs4j.dfs.ops.Sample.dates;
import static io.dfs4j.dfs.ops.Sample.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ArithmeticTest extends OperationsTestBase {
    @Test
    void missingInEitherFileIsMissingInTheDifference() {
        Path a = new Sample().write(file("a"), new double[] {5, GAP, 7, GAP});
        Path b = new Sample().with(sample -> sample.delete = -1e-30f).write(file("b"), new double[] {1.5, 1, GAP, GAP});
        operations.diff(a, b, file("out"));
        assertThat(values(file("out"), 2)).containsExactly(3.5, GAP, GAP, GAP);
        Sample.assertKeepsExtras(file("out"));
    }

    @Test
    void aDifferenceNeitherWrapsAroundNorTurnsMissing() {
        Sample unsigned = new Sample().with(sample -> sample.type = DfsSimpleType.USHORT);
        operations.diff(unsigned.series(file("a"), 1), unsigned.series(file("b"), 60000), file("out"));
        assertThat(values(file("out"), 1)).containsExactly(-59999);
        Path zeroIsMissing = new Sample().with(sample -> sample.delete = 0).series(file("c"), 4);
        operations.diff(zeroIsMissing, zeroIsMissing, file("zero"));
        assertThat(values(file("zero"), 1)).containsExactly(Float.MIN_VALUE);
    }

    @Test
    void otherTimesOrUnitsAreReportedAndNotSubtracted() {
        Path a = new Sample().series(file("a"), 1, 2);
        Map.of(
                        "times differ", Sample.minutesFrom(1).series(file("b"), 1, 2),
                        "number of steps", new Sample().series(file("c"), 1),
                        "quantity",
                                new Sample()
                                        .with(sample -> sample.unit = EumUnit.FEET)
                                        .series(file("d"), 1, 2),
                        "number of values", new Sample().write(file("e"), new double[2], new double[2]))
                .forEach((reason, b) -> {
                    assertThat(operations.compare(a, b, 0).headerDifferences())
                            .first()
                            .asString()
                            .contains(reason);
                    assertThatThrownBy(() -> operations.diff(a, b, file("out"))).hasMessageContaining(reason);
                });
    }

    @Test
    void howValuesAndTimesAreStoredIsNoDifference() {
        Path a = new Sample().series(file("a"), 1, GAP, Double.NaN);
        Path b = Sample.at(START.minusMinutes(1), 60, 120, 180)
                .with(sample -> sample.type = DfsSimpleType.DOUBLE)
                .series(file("b"), 1, GAP, Double.NaN);
        assertThat(operations.compare(a, b, 0)).isEqualTo(new Comparison(List.of(), List.of()));
    }

    @Test
    void theToleranceCoversNumbersButNotGapsOrNaN() {
        Path a = new Sample().write(file("a"), new double[] {1, 2}, new double[] {3, 4});
        Path b = new Sample().write(file("b"), new double[] {1.25, GAP}, new double[] {3, 4.5});
        assertThat(operations.compare(a, b, 0).itemDifferences().get(0))
                .isEqualTo(new Comparison.ItemDifference(1, "Level", 2, 1, 0.5, 1, 1));
        assertThat(operations.compare(a, b, 0.5).itemDifferences().get(0))
                .isEqualTo(new Comparison.ItemDifference(1, "Level", 0, 1, 0, 0, 1));
        Path nan = new Sample().write(file("c"), new double[] {1, 2}, new double[] {Double.NaN, 4});
        assertThat(operations.compare(a, nan, 1e9).isEqual()).isFalse();
    }

    @Test
    void statisticsLeaveOutGapsAndNaN() {
        Path in = new Sample().write(file("in"), new double[] {-1, GAP, GAP}, new double[] {-2, 8, GAP}, new double[] {
            -6, Double.NaN, GAP
        });
        operations.stats(in, file("out"), Selection.all().items(1));
        assertThat(Sample.names(file("out"))).containsExactly("Min: Level", "Max: Level", "Mean: Level");
        assertThat(values(file("out"), 1)).containsExactly(-6, 8, GAP);
        assertThat(values(file("out"), 2)).containsExactly(-1, 8, GAP);
        assertThat(values(file("out"), 3)).containsExactly(-3, 8, GAP);
        assertThat(dates(file("out"))).containsExactly(START);
        Sample.assertKeepsExtras(file("out"));
    }

    @Test
    void theMeanOfWholeNumbersHasItsFraction() {
        Path in = new Sample().with(sample -> sample.type = DfsSimpleType.INT).series(file("in"), 1, 2);
        operations.stats(in, file("out"), Selection.all());
        assertThat(values(file("out"), 6)).containsExactly(101.5);
    }

    @Test
    void largeItemsTakeAPassEach() {
        double[] ones = new double[600_000];
        Arrays.fill(ones, 1);
        operations.stats(new Sample().write(file("in"), ones, new double[ones.length]), file("out"), Selection.all());
        assertThat(Arrays.stream(values(file("out"), 3)).distinct()).containsExactly(0.5);
        assertThat(Arrays.stream(values(file("out"), 5)).distinct()).containsExactly(101.0);
    }
}
