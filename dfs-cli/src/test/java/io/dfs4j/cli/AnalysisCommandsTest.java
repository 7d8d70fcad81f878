package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.analysis.Calculation;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Layer;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisCommandsTest {
    @TempDir
    Path folder;

    @Test
    void formulasSeeTheFilesOwnNumbersWhateverIsSelected() {
        Path in = Corpus.file("mikeio/oresund_sigma_z.dfsu");
        Path out = folder.resolve("out.dfsu");
        assertThat(dfs(
                                "calc",
                                in,
                                out,
                                "Twice = 2 * {3}",
                                "Temperature = 1",
                                "--item",
                                2,
                                "--layer",
                                "bottom",
                                "--step",
                                1)
                        .status())
                .isZero();
        try (Dataset source = Dataset.open(in);
                Dataset result = Dataset.open(out)) {
            assertThat(result.items()).map(Item::name).containsExactly("Temperature", "Twice");
            double[] salinity = source.layer(Layer.BOTTOM).read("Salinity", 1);
            assertThat(result.read(2, 0))
                    .containsExactly(
                            Arrays.stream(salinity).map(value -> 2 * value).toArray());
        }
    }

    @Test
    void xOnALineWithNoPlaceIsTheDistance() {
        try (Dataset source = Dataset.open(Corpus.testdata("all-types.dfs1"))) {
            LineGeometry line = (LineGeometry) source.geometry();
            assertThat(Calculation.of("r = x").apply(source).read("r", 0))
                    .containsExactly(line.distance(0), line.distance(1), line.distance(2));
        }
    }

    @Test
    void eventsByRankAreNotResampled() {
        Path in = Corpus.file("mikeio1d/lts_event_statistics.res1d");
        assertThat(dfs("resample", in, folder.resolve("out.res1d"), "--every", "1h")
                        .err())
                .contains("long-term statistics");
    }

    @Test
    void noFurtherInputIsReplaced() throws IOException {
        Path in = Corpus.testdata("bay.dfs2");
        Path other = Files.copy(in, folder.resolve("other.dfs2"));
        assertThat(dfs("calc", in, other, "{1} = {1} - {b:1}", "--with", "b=" + other, "--force")
                        .err())
                .contains("input");
        assertThat(dfs("resample", in, other, "--like", other, "--force").err()).contains("input");
        assertThat(other).hasSameBinaryContentAs(in);
    }

    @Test
    void statisticsComeInTheOrderGiven() {
        Path out = folder.resolve("out.dfs0");
        assertThat(dfs(
                                "stats",
                                Corpus.testdata("gauges.dfs0"),
                                out,
                                "--item",
                                "Harbour",
                                "--stat",
                                "P99.5, min,time-above=-1")
                        .status())
                .isZero();
        try (Dataset result = Dataset.open(out)) {
            assertThat(result.items())
                    .map(Item::name)
                    .containsExactly("P99.5: Harbour", "Min: Harbour", "Time above -1: Harbour");
        }
    }

    /** Hm0 is from NumPy. */
    @Test
    void aSpectrumGivesItsWaves() {
        Path out = folder.resolve("out.dfs0");
        assertThat(dfs("waves", Corpus.file("mikeio/spectra/pt_spectra.dfs2"), out, "--step", -1)
                        .status())
                .isZero();
        try (Dataset result = Dataset.open(out)) {
            assertThat(result.items()).map(Item::name).containsExactly("Hm0", "Tp", "Tm02", "Mean direction");
            assertThat(result.read("Hm0", 0)[0]).isCloseTo(1.84637, within(1e-5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            resample; give either --every or --like
            resample --every 15m; --every takes a length
            resample --every 0s; longer than 0
            resample --every 1h --max-gap month; takes a fixed length
            resample --max-gap 1h --stat max; --stat needs a period
            stats --stat mode; --stat takes min, max
            stats --stat p101; from 0 to 100
            calc a=1 --with other; --with takes NAME=FILE
            calc a=1+; at its end
            waves; and no spectrum
            """)
    void aMistakeIsNamedAndWritesNothing(String line, String message) {
        List<Object> words = new ArrayList<>(List.of(line.split(" ")));
        words.addAll(1, List.of(Corpus.testdata("bay.dfs2"), folder.resolve("out.dfs2")));
        Run run = dfs(words.toArray());
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anAngleWithNoTypeIsNotMixedInSilence() throws IOException {
        Path buoy = Files.writeString(folder.resolve("buoy.csv"), "Time,WDIR [deg]\n2024-03-01,350\n2024-03-02,10\n");
        Path out = folder.resolve("out.dfs0");
        assertThat(Run.notes(() -> dfs("stats", buoy, out).succeeds())).contains("'WDIR [deg]' is in degrees");
        assertThat(Run.notes(() ->
                        dfs("resample", buoy, out, "--every", "1h", "--force").succeeds()))
                .contains("'WDIR [deg]' is in degrees");
        assertThat(Run.notes(() ->
                        dfs("stats", buoy, out, "--stat", "max", "--force").succeeds()))
                .isEmpty();
    }
}
