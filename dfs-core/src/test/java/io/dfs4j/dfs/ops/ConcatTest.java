package io.dfs4j.dfs.ops;

import static io.dfs4j.dfs.ops.Sample.GAP;
import static io.dfs4j.dfs.ops.Sample.START;
import static io.dfs4j.dfs.ops.Sample.dates;
import static io.dfs4j.dfs.ops.Sample.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConcatTest extends OperationsTestBase {
    private Path concat(Overlap overlap, Path... inputs) {
        operations.setReplaceExisting(true);
        operations.concat(List.of(inputs), file("out"), overlap);
        return file("out");
    }

    private void assertKeepsInstants(Path... inOrder) {
        assertThat(dates(file("out")))
                .isEqualTo(
                        Stream.of(inOrder).flatMap(path -> dates(path).stream()).toList());
    }

    @Test
    void sortsItsInputsAndStaysEquidistantWhereTheyAdjoin() {
        Path a = Sample.minutesFrom(0).series(file("a"), 1, 2);
        Path b = Sample.every(1, EumUnit.MINUTE, START.plusMinutes(2)).series(file("b"), 3, 4);
        Path empty = Sample.minutesFrom(1).series(file("empty"));
        Path out = concat(Overlap.REFUSE, b, empty, a);
        assertThat(values(out, 2)).containsExactly(101, 102, 103, 104);
        assertThat(Sample.axis(out).timeStepInSeconds()).isEqualTo(60);
        assertKeepsInstants(a, b);
        Sample.assertKeepsExtras(out);
    }

    @Test
    void aGapOrAnotherStepGivesANonEquidistantAxis() {
        Path a = Sample.minutesFrom(0).series(file("a"), 1, 2);
        for (Sample later : List.of(Sample.minutesFrom(9), Sample.every(60.001, EumUnit.SEC, START.plusMinutes(2)))) {
            Path b = later.series(file("b"), 3, 4);
            assertThat(Sample.axis(concat(Overlap.REFUSE, a, b)).isEquidistant())
                    .isFalse();
            assertKeepsInstants(a, b);
        }
    }

    @Test
    void rebasesNonEquidistantTimesAndKeepsRepeatedOnes() {
        Path a = Sample.at(START, 0, 0.03, 0.03).series(file("a"), 1, 2, 3);
        Path b = Sample.at(START.plusYears(1), -5, 7.25).series(file("b"), 4, 5);
        assertThat(values(concat(Overlap.REFUSE, b, a), 1)).containsExactly(1, 2, 3, 4, 5);
        assertKeepsInstants(a, b);
    }

    @Test
    void findsTheStepOfFilesThatHaveOneEach() {
        Path[] parts = IntStream.range(0, 50)
                .mapToObj(
                        i -> Sample.every(0, EumUnit.SEC, START.plusMinutes(i)).series(file("p" + i), i))
                .toArray(Path[]::new);
        assertThat(Sample.axis(concat(Overlap.REFUSE, parts)).timeStepInSeconds())
                .isEqualTo(60);
        assertKeepsInstants(parts);
    }

    @Test
    void refusesAnOverlapOfOneInstantUnlessASideWins() {
        Path a = Sample.minutesFrom(0).series(file("a"), 1, 2, 3);
        Path b = Sample.minutesFrom(2).series(file("b"), 30, 40);
        assertThatThrownBy(() -> concat(Overlap.REFUSE, b, a))
                .isInstanceOf(DfsException.class)
                .hasMessageContainingAll("overlap", "2020-01-01T00:02:00");
        assertThat(file("out")).doesNotExist();
        assertThat(values(concat(Overlap.KEEP_FIRST, b, a), 1)).containsExactly(1, 2, 3, 40);
        assertThat(values(concat(Overlap.KEEP_LAST, b, a), 1)).containsExactly(1, 2, 30, 40);
        assertThat(Sample.axis(file("out")).isEquidistant()).isTrue();
    }

    @Test
    void aWinnerInsideAnotherFileLeavesBothItsEnds() {
        Path a = Sample.minutesFrom(0).series(file("a"), 1, 2, 3, 4, 5);
        Path inside = Sample.minutesFrom(1).series(file("b"), 20, 30);
        Path between = Sample.at(START, 190, 200).series(file("c"), 41, 42);
        assertThat(values(concat(Overlap.KEEP_LAST, a, inside, between), 1)).containsExactly(1, 20, 30, 4, 41, 42, 5);
        assertThat(dates(file("out"))).isSorted();
        assertThat(values(concat(Overlap.KEEP_FIRST, a, inside, between), 1)).containsExactly(1, 2, 3, 4, 5);
    }

    @Test
    void missingStaysMissingAcrossDeleteValues() {
        Path a = Sample.minutesFrom(0).with(sample -> sample.delete = -9).series(file("a"), GAP, 2);
        Path b = Sample.minutesFrom(2).with(sample -> sample.delete = -1e-30f).series(file("b"), 3, GAP);
        assertThat(values(concat(Overlap.REFUSE, a, b), 1)).containsExactly(GAP, 2, 3, GAP);
        Path clash = Sample.minutesFrom(2).series(file("c"), -9);
        assertThatThrownBy(() -> concat(Overlap.REFUSE, a, clash)).hasMessageContaining("means missing");
    }

    @Test
    void filesWithOtherKeysAreJoinedUncompressed() {
        Path[] parts = new Path[2];
        for (int i = 0; i < 2; i++) {
            int[] key = {i};
            parts[i] = Sample.minutesFrom(i)
                    .with(sample -> sample.more = builder -> builder.setEncodingKey(key, new int[1], new int[1]))
                    .write(file("p" + i), new double[] {1, 2});
        }
        assertThat(values(concat(Overlap.REFUSE, parts), 1)).containsExactly(1, GAP, GAP, 2);
    }

    @Test
    void refusesFilesThatDoNotFit() {
        Path a = Sample.minutesFrom(0).series(file("a"), 1);
        Map<String, Consumer<Sample>> changes = Map.of(
                "quantity", sample -> sample.unit = EumUnit.FEET,
                "name", sample -> sample.name = "Other",
                "data type", sample -> sample.type = DfsSimpleType.DOUBLE,
                "spatial axis", sample -> sample.dx = 20,
                "origin",
                        sample -> sample.more = builder -> builder.setGeographicalProjection(
                                Sample.FACTORY.createProjectionGeoOrigin("UTM-33", 13, 55, 0)),
                "relative axis", sample -> sample.time = Sample.FACTORY.createTemporalEqTimeAxis(EumUnit.SEC, 60, 60));
        changes.forEach((reason, change) -> {
            Path b = Sample.minutesFrom(1).with(change).series(file("b"), 2);
            assertThatThrownBy(() -> concat(Overlap.REFUSE, a, b)).hasMessageContainingAll("Cannot join", reason);
        });
    }
}
