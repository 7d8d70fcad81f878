package io.dfs4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ExamplesMainTest extends ExampleRunner {
    @Test
    void quickStartWritesAFileAndReadsItBack() throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process process = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Main.class.getName(), "QuickStart")
                .directory(folder.toFile())
                .redirectError(out("errors").toFile())
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip())
                .isEqualTo("0.42");
        assertThat(process.waitFor()).isZero();
        assertThat(series(out("gauge.dfs0"), 1, 0)).containsExactly(0.42f);
        assertThat(dates(out("gauge.dfs0"))).containsExactly(START);
    }

    @Test
    void listsEveryProgramWithTheArgumentsThatItsSourceNames() throws IOException {
        Pattern arguments = Pattern.compile("Arguments:([A-Z0-9\\s*]+)\\.");
        List<String> synopses = new ArrayList<>();
        try (Stream<Path> sources = Files.walk(Corpus.root().resolve("dfs-examples/src/main/java"))) {
            for (Path source : sources.filter(Files::isRegularFile).toList()) {
                String name = source.getFileName().toString().replace(".java", "");
                String text = Files.readString(source);
                Matcher named = arguments.matcher(text);
                if (text.contains("void main(") && !name.equals("Main")) {
                    synopses.add(name + (named.find() ? named.group(1).replaceAll("[\\s*]+", " ") : ""));
                }
            }
        }
        assertThat(run().stream().skip(2).map(line -> line.strip().split("  ")[0]))
                .containsExactlyInAnyOrderElementsOf(synopses);
    }

    @Test
    void explainsMistakesInOneLine() {
        assertThat(refusal("Nothing")).contains("no example Nothing");
        assertThat(refusal("readdfs0")).contains("expected 1, but got 0");
        assertThat(refusal("ReadDfs0", out("absent.dfs0"))).contains("absent.dfs0");
        assertThat(refusal("ReadDfs0", data("bay.dfs2"))).contains("no time series");
        assertThat(refusal("ReadDfs2", data("gauges.dfs0"), 0, 0)).contains("gauges.dfs0");
        assertThat(refusal("FindMaximum", data("gauges.dfs0"), "first")).contains("Expected a number", "first");
        assertThat(refusal("ChangeTimeAxis", out("x"), "today", 1)).contains("2025-01-31T12:00", "today");
    }

    @Test
    void neverReplacesAnOutput() throws IOException {
        Path file = copy("rain.dfs0");
        assertThat(refusal("CopyFile", file, file)).contains("exists already");
        assertThat(file).hasSameBinaryContentAs(data("rain.dfs0"));
    }
}
