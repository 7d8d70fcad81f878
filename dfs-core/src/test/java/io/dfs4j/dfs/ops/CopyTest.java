package io.dfs4j.dfs.ops;

import static io.dfs4j.dfs.ops.Sample.GAP;
import static io.dfs4j.dfs.ops.Sample.START;
import static io.dfs4j.dfs.ops.Sample.dates;
import static io.dfs4j.dfs.ops.Sample.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CopyTest extends OperationsTestBase {
    @Test
    void takesItemsInTheOrderGivenAndBothEndsOfTheRange() {
        Path in = new Sample().with(sample -> sample.delete = -9).series(file("in"), 1, 2, GAP, 4, 5);
        operations.copy(
                in,
                file("out"),
                Selection.all().items(2, 1).from(START.plusSeconds(30)).to(START.plusMinutes(3)));
        assertThat(Sample.names(file("out"))).containsExactly("Higher", "Level");
        assertThat(values(file("out"), 2)).containsExactly(2, GAP, 4);
        assertThat(Sample.axis(file("out")).startTime()).isEqualTo(START.plusMinutes(1));
        assertThat(Sample.<Float>read(file("out"), file -> file.getFileInfo().getDeleteValueFloat()))
                .isEqualTo(-9);
        Sample.assertKeepsExtras(file("out"));
    }

    @Test
    void noInstantChanges() {
        operations.setReplaceExisting(true);
        for (Sample sample : List.of(
                Sample.every(0.03, EumUnit.SEC, START),
                Sample.every(1.0 / 3, EumUnit.SEC, START),
                Sample.every(1.0 / 24, EumUnit.DAY, START.withYear(100)),
                Sample.every(0.1, EumUnit.HOUR, START),
                Sample.at(
                        START,
                        IntStream.range(0, 40).mapToDouble(i -> i * i * 0.7).toArray()))) {
            Path in = sample.series(file("in"), new double[40]);
            List<LocalDateTime> dates = dates(in);
            for (int first : new int[] {1, 7, 34, 39}) {
                operations.copy(in, file("out"), Selection.all().from(dates.get(first)));
                assertThat(dates(file("out"))).isEqualTo(dates.subList(first, 40));
            }
        }
    }

    @Test
    void anAxisWithNoDatesIsCutByNumbers() {
        Path in = new Sample()
                .with(sample -> sample.time = Sample.FACTORY.createTemporalEqTimeAxis(EumUnit.METER, -1, 0.5))
                .series(file("in"), 1, 2, 3, 4);
        operations.copy(in, file("out"), Selection.all().from(-0.5).to(0));
        assertThat(Sample.read(file("out"), IDfsFile::readTimes)).containsExactly(-0.5, 0);
        assertThatThrownBy(() -> operations.copy(in, file("b"), Selection.all().from(START)))
                .hasMessageContaining("has no dates");
    }

    @Test
    void aSelectionOfNothingIsRefused() {
        Path in = new Sample().series(file("in"), 1, 2);
        assertThatThrownBy(
                        () -> operations.copy(in, file("out"), Selection.all().from(START.plusDays(1))))
                .hasMessageContaining("runs from 2020-01-01T00:00:00 to 2020-01-01T00:01:00");
        assertThatThrownBy(
                        () -> operations.copy(in, file("out"), Selection.all().items(3)))
                .hasMessageContaining("items 1 to 2");
    }

    @Test
    void compressionIsKept() {
        operations.copy(Corpus.testdata("compressed.dfs3"), file("out"), Selection.all());
        assertThat(Sample.<Boolean>read(file("out"), file -> file.getFileInfo().isFileCompressed()))
                .isTrue();
        assertThat(operations
                        .compare(Corpus.testdata("compressed.dfs3"), file("out"), 0)
                        .isEqual())
                .isTrue();
    }

    @Test
    void extractGivesEachItemAtEachLocation() {
        Path in = new Sample()
                .write(file("in"), new double[] {1, 2, 3}, new double[] {4, 5, GAP}, new double[] {7, 8, 9});
        List<Location> locations = List.of(new Location("east", 2), new Location("west", 0));
        operations.extract(in, file("out"), Selection.all().from(START.plusMinutes(1)), locations);
        assertThat(Sample.names(file("out")))
                .containsExactly("Level at east", "Level at west", "Higher at east", "Higher at west");
        assertThat(values(file("out"), 1)).containsExactly(GAP, 9);
        assertThat(values(file("out"), 4)).containsExactly(104, 107);
        assertThat(dates(file("out"))).isEqualTo(dates(in).subList(1, 3));
        assertThatThrownBy(() -> operations.extract(in, file("b"), Selection.all(), List.of(new Location("far", 3))))
                .hasMessageContaining("far is at 3");
    }
}
