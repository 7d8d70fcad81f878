package io.dfs4j.projections;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SIS warns once in each JVM, so this test starts a new one. */
class QuietTest {
    static final class EveryMethod {
        public static void main(String[] args) throws IOException {
            try (BufferedReader rows = new BufferedReader(
                    new InputStreamReader(EveryMethod.class.getResourceAsStream("/dhi-points.tsv"), UTF_8))) {
                rows.lines()
                        .skip(1)
                        .map(row -> row.split("\t"))
                        .forEach(row -> new Reprojector(row[5], "DKS").invConvert(100_000, Double.NaN));
            }
            new Reprojector("OSGB", "DKS").convert(400_000, 300_000);
            System.out.print("done");
        }
    }

    @Test
    void printsNothingAndLoadsNoDatabaseOrNetworkClient(@TempDir Path folder) throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xlog:class+load:file=classes.log",
                "-cp",
                System.getProperty("java.class.path"),
                EveryMethod.class.getName());
        // The JVM itself reports these on standard error.
        command.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
        Process process =
                command.directory(folder.toFile()).redirectErrorStream(true).start();

        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).isEqualTo("done");
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readAllLines(folder.resolve("classes.log"), UTF_8))
                .anyMatch(line -> line.contains("TransverseMercator"))
                .noneMatch(line -> line.matches(
                        ".*(EPSGFactory|java\\.sql\\.DriverManager|java\\.net\\.Socket|HttpURLConnection).*"));
    }
}
