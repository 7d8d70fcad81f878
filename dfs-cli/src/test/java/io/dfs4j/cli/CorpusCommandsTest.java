package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.testing.Corpus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs {@code info} and {@code check} on every real file. */
class CorpusCommandsTest {
    private static final String BROKEN = "mikeio/pfs/illegal.pfs";
    private static final Map<String, String> FAULTS = Map.of(
            "fmdap/Wind_1hr_nans.dfsu", "stale statistics",
            "fmdap/diagnostics_nonMeas_SSC1.dfs0", "the header counts 114 steps, but 121");

    private static List<String> readableFiles() {
        List<String> names = Stream.of("dfs", "mesh", "pfs")
                .flatMap(kind -> Corpus.expected(kind).stream())
                .map(entry -> entry.get("file").getAsString())
                .toList();
        assertThat(names).hasSizeGreaterThanOrEqualTo(164).containsAll(FAULTS.keySet());
        return names.stream().filter(name -> !name.equals(BROKEN)).toList();
    }

    @Test
    void infoSummarisesEveryFile() {
        assertThat(readableFiles()).allSatisfy(name -> {
            Path file = Corpus.file(name);
            assertThat(dfs("info", file).succeeds()).startsWith(file.toString()).contains("Type:");
        });
    }

    @Test
    void checkFindsTheKnownFaultsAndNoOthers() {
        assertThat(readableFiles()).allSatisfy(name -> {
            Run run = dfs("check", Corpus.file(name));
            assertThat(run.status()).as(run.out() + run.err()).isEqualTo(FAULTS.containsKey(name) ? 1 : 0);
            assertThat(run.out()).contains(FAULTS.getOrDefault(name, ": OK"));
        });
    }

    @Test
    void bothNameThePlaceInTheOneBrokenFile() {
        dfs("info", Corpus.file(BROKEN)).fails("illegal.pfs", "line 4");
        dfs("check", Corpus.file(BROKEN)).fails("illegal.pfs", "line 4");
    }
}
