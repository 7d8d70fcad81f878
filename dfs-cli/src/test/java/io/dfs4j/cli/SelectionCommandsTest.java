package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.Times;
import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands share their selection options, and give numbers that mean what they seem to. */
class SelectionCommandsTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 3, 1, 0, 0);

    @TempDir
    Path folder;

    private Path out(String name) {
        return folder.resolve(name);
    }

    private static double[] values(Path file, int item) {
        try (Dataset dataset = Dataset.open(file)) {
            return dataset.read(item, 0);
        }
    }

    @Test
    void aStepSomeMicrosecondsEarlyIsKept() throws IOException {
        double[] seconds = {0, 600, 1199.999994};
        Dataset.of(Times.of(START, EumUnit.SEC, 3, i -> seconds[i]), Item.of("Level"), new double[] {1, 2, 3})
                .write(out("a.dfs0"));
        dfs("export", out("a.dfs0"), out("a.csv"), "--from", "2024-03-01T00:20").succeeds();
        assertThat(Files.readAllLines(out("a.csv"))).hasSize(2).last().isEqualTo("2024-03-01 00:20:00,3.0");
    }

    @Test
    void theMeanOfTwoNortherlyWindsIsNorth() throws IOException {
        Files.write(
                out("wind.csv"),
                List.of("Time,Wind [Wind Direction | degree]", "2024-03-01 00:00,350", "2024-03-01 01:00,10"));
        dfs("stats", out("wind.csv"), out("wind.dfs0")).succeeds();
        assertThat(values(out("wind.dfs0"), 3)).containsExactly(0);
    }

    @Test
    void unevenStepsOfInstantaneousValuesGetANote() {
        Path rain = Corpus.file("sdk-examples/Rain_instantaneous.dfs0");
        assertThat(Run.notes(() -> dfs("stats", rain, out("a.dfs0")).succeeds()))
                .contains("the steps are uneven");
    }

    @Test
    void theBottomHasEveryWetColumnAndANumberSaysWhenItHasNot() {
        for (String name : List.of("oresund_sigma_z.dfsu", "dissolved_oxygen.dfs3")) {
            Path in = Corpus.file("mikeio/" + name);
            Path flat = out(name.replace("dfs3", "dfs2"));
            Map<String, Long> wet = new HashMap<>();
            for (String layer : List.of("top", "bottom", "0")) {
                String notes = Run.notes(
                        () -> dfs("copy", in, flat, "--layer", layer, "--force").succeeds());
                assertThat(notes.contains("layer 0 has values in only")).isEqualTo(layer.equals("0"));
                wet.put(
                        layer,
                        Arrays.stream(values(flat, 1)).filter(Double::isFinite).count());
            }
            assertThat(wet.get("bottom")).isEqualTo(wet.get("top")).isGreaterThan(100 * wet.get("0"));
        }
        dfs("copy", Corpus.testdata("compressed.dfs3"), out("flat.dfs3"), "--layer", "top")
                .fails("the output is a dfs2");
    }

    @Test
    void aSpectrumGivesTheBinOfATrueFrequencyAndNoMap() {
        Path in = Corpus.file("mikeio/spectra/pt_spectra_geographical.dfs2");
        dfs("extract", in, out("bin.dfs0"), "--point", "0.143,45").succeeds();
        assertThat(values(out("bin.dfs0"), 1)).containsExactly(values(in, 1)[2 * 25 + 10]);
        dfs("export", in, out("a.tif")).fails("spectrum");
        assertThat(dfs("info", in).succeeds()).contains("25 frequencies from 0.055 to 0.541736 Hz");
    }

    @Test
    void aLineGoesToCsvWholeOrAtPositions() throws IOException {
        Path in = out("line.dfs1");
        Dataset.of(LineGeometry.of(3, 0, 50, EumUnit.METER), Times.every(START, Duration.ofHours(1), 1))
                .with(Item.of("Level"), new double[] {1, 2, 3})
                .write(in);
        dfs("export", in, out("all.csv")).succeeds();
        assertThat(Files.readAllLines(out("all.csv")).get(1)).isEqualTo("2024-03-01 00:00:00,1.0,2.0,3.0");
        dfs("extract", "--point", "100", "45", in, out("two.csv")).succeeds();
        assertThat(Files.readAllLines(out("two.csv")).get(1)).isEqualTo("2024-03-01 00:00:00,3.0,2.0");
    }

    @Test
    void aDfsuGivesItsMeshAndInfoShowsTheFirstCell() {
        dfs("export", Corpus.testdata("bay.dfsu"), out("bay.mesh")).succeeds();
        assertThat(MeshFile.readMesh(out("bay.mesh")).getNumberOfElements()).isEqualTo(1576);
        assertThat(dfs("info", Corpus.testdata("bay.dfs2")).succeeds()).contains("centre at 350000, 6150000");
    }

    @Test
    void diffAndConcatTakeTheSameSelections() {
        Path bay = Corpus.testdata("bay.dfsu");
        dfs("copy", bay, out("first.dfsu"), "--step", 0).succeeds();
        dfs("copy", bay, out("rest.dfsu"), "--from", "2024-03-01T02:00").succeeds();
        assertThat(dfs("diff", bay, out("first.dfsu")).status()).isEqualTo(1);
        dfs("diff", bay, out("first.dfsu"), "--step", 0).succeeds();

        Object[] part = {"--item", "current speed", "--area", "354000,6153000,357000,6156000"};
        dfs(join(part, "concat", out("rest.dfsu"), out("first.dfsu"), out("joined.dfsu")))
                .succeeds();
        dfs(join(part, "copy", bay, out("cut.dfsu"))).succeeds();
        dfs("diff", out("joined.dfsu"), out("cut.dfsu")).succeeds();
        dfs(join(part, "concat", bay, out("first.dfsu"), out("twice.dfsu"))).fails("bay.dfsu", "first.dfsu", "overlap");
        dfs(join(part, "concat", out("rest.dfsu"), out("first.dfsu"), out("rest.dfsu"), "--force"))
                .fails("would replace the input");
    }

    @Test
    void concatPassesOverFilesOutsideThePeriod() {
        Object[] command = {"concat", out("0.dfs0"), out("1.dfs0"), out("2.dfs0"), out("joined.dfs0")};
        for (int day = 0; day < 3; day++) {
            Times times = Times.every(START.plusDays(day), Duration.ofHours(12), 2);
            Dataset.of(times, Item.of("Level"), new double[] {day, day + 0.5}).write(out(day + ".dfs0"));
        }
        dfs(join(new Object[] {"--from", "2025-01-01"}, command)).fails("none of the 3 inputs");
        dfs(join(new Object[] {"--from", "2024-03-02T06:00"}, command)).succeeds();
        try (Dataset joined = Dataset.open(out("joined.dfs0"))) {
            assertThat(joined.series("Level").values()).containsExactly(1.5, 2, 2.5);
        }
    }

    @Test
    void theReportOfDiffTakesDirectionsTheShortWayRound() throws IOException {
        for (int degrees : new int[] {359, 1}) {
            Files.write(
                    out(degrees + ".csv"),
                    List.of("Time,Wind [Wind Direction | degree]", "2024-03-01 00:00," + degrees));
        }
        Run report = dfs("diff", out("359.csv"), out("1.csv"), "--step", 0);
        assertThat(report.out()).contains("by up to 2 at");
        assertThat(report.err()).contains("within the selection");
        dfs("diff", out("359.csv"), out("1.csv"), "--tolerance", 2).succeeds();
    }

    @Test
    void anEmptySeriesOfALayerSaysThatTheLayerIsMostlyEmpty() {
        double gap = Double.NaN;
        GridGeometry block =
                GridGeometry.of(CoordinateSystem.LOCAL, 0, 0, 10, 10, 3, 1).withLayers(2, 1);
        Dataset.of(block, Times.every(START, Duration.ofHours(1), 1))
                .with(Item.of("Oxygen"), new double[] {gap, gap, 1, 2, 3, 4})
                .write(out("a.dfs3"));
        assertThat(Run.notes(() -> dfs("extract", out("a.dfs3"), out("a.csv"), "--layer", 0, "--point", "5,5")
                        .succeeds()))
                .contains("layer 0 has values in only 1 of 3 columns");
    }

    private static Object[] join(Object[] options, Object... arguments) {
        return Stream.concat(Stream.of(arguments), Stream.of(options)).toArray();
    }
}
