package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.dfs4j.analysis.Calculation;
import io.dfs4j.analysis.Resampling;
import io.dfs4j.dfs.data.Area;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Statistic;
import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("portable")
class AnalysisChainTest {
    private static final String SPEED = "Speed [Current Speed | knot] = hypot({U velocity}, {V velocity})";

    @TempDir
    Path folder;

    @Test
    void fourVerbsInJavaWriteOnlyTheirResultAndEqualFourCommands() throws IOException {
        Path source = Corpus.file("sdk-examples/OresundHD.dfsu");
        Path a = folder.resolve("a.dfsu");
        Path b = folder.resolve("b.dfsu");
        Path c = folder.resolve("c.dfsu");
        Path commanded = folder.resolve("d.dfsu");
        Path chained = folder.resolve("chained.dfsu");
        List<String> byCommands = filesWritten(() -> assertThat(List.of(
                        dfs("calc", source, a, SPEED, "--item", "Speed"),
                        dfs("resample", a, b, "--every", "5h"),
                        dfs("copy", b, c, "--area", "330000,6150000,370000,6200000"),
                        dfs("stats", c, commanded, "--stat", "mean,p95")))
                .allMatch(run -> run.status() == 0));

        List<String> byChain = filesWritten(() -> {
            try (Dataset sea = Dataset.open(source)) {
                Dataset speed = Calculation.of(SPEED).apply(sea).select("Speed");
                Resampling.every(Duration.ofHours(5))
                        .apply(speed)
                        .within(Area.box(330000, 6150000, 370000, 6200000))
                        .overTime(Statistic.MEAN, Statistic.percentile(95))
                        .write(chained);
            }
        });

        assertThat(byCommands).hasSize(4);
        assertThat(byChain).singleElement().asString().startsWith(folder.toString());
        try (Dataset one = Dataset.open(chained);
                Dataset other = Dataset.open(commanded)) {
            assertThat(one.geometry().differenceFrom(other.geometry())).isEmpty();
            assertThat(one.items()).hasSize(2).hasToString(other.items().toString());
            for (Item item : one.items()) {
                // The commands round to floats between the verbs.
                assertThat(one.read(item, 0)).containsExactly(other.read(item.number(), 0), within(1e-6));
            }
        }
    }

    /** The JVM's own record of every file that is written to, wherever it lies. */
    private List<String> filesWritten(Runnable work) throws IOException {
        Path log = folder.resolve("writes.jfr");
        try (Recording recording = new Recording()) {
            recording.enable("jdk.FileWrite").withoutThreshold().withoutStackTrace();
            recording.start();
            work.run();
            recording.stop();
            recording.dump(log);
        }
        return RecordingFile.readAllEvents(log).stream()
                .filter(event -> event.getThread().getJavaThreadId()
                        == Thread.currentThread().getId())
                .map(event -> event.getString("path"))
                .filter(path -> path != null)
                .distinct()
                .toList();
    }
}
