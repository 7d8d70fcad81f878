package io.dfs4j.cli.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Holds today's code to what each release did, as {@code testdata/releases} has it recorded. */
class ReleasesTest {
    @TempDir
    Path folder;

    private interface Observation {
        List<String> of(Path release, String heading) throws IOException;
    }

    @TestFactory
    List<DynamicTest> commandLinesGiveTheSameResults() throws IOException {
        return tests(
                "results.txt",
                (release, line) -> new Replay(release, Files.createTempDirectory(folder, "run")).run(line));
    }

    @TestFactory
    List<DynamicTest> filesReadTheSame() throws IOException {
        return tests("files.txt", (release, name) -> {
            Facts facts = new Facts();
            FileContent.read(release.resolve("files").resolve(name), facts);
            return facts.lines();
        });
    }

    @Test
    void everyLineIsRecordedAndEveryCorrectionHasItsLine() throws IOException {
        for (Path release : releases()) {
            List<String> headings = new ArrayList<>(
                    Transcript.read(release.resolve("results.txt")).keySet());
            assertThat(headings).isEqualTo(Transcript.lines(release.resolve("commands.txt")));
            headings.addAll(Transcript.read(release.resolve("files.txt")).keySet());
            assertThat(Transcript.read(release.resolve("corrected.txt")).keySet())
                    .isSubsetOf(headings);
        }
    }

    private static List<Path> releases() throws IOException {
        return Transcript.lines(Corpus.root().resolve(".ci/releases")).stream()
                .map(line -> Corpus.testdata("releases").resolve(line.split(" ")[0]))
                .toList();
    }

    private static List<DynamicTest> tests(String recording, Observation today) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path release : releases()) {
            Map<String, List<String>> corrections = Transcript.read(release.resolve("corrected.txt"));
            Transcript.read(release.resolve(recording))
                    .forEach((heading, recorded) -> tests.add(dynamicTest(
                            release.getFileName() + ": " + heading,
                            () -> compare(
                                    heading,
                                    corrected(recorded, corrections.getOrDefault(heading, List.of())),
                                    today.of(release, heading)))));
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    private static List<String> corrected(List<String> recorded, List<String> corrections) {
        List<String> expected = new ArrayList<>(recorded);
        for (String correction : corrections) {
            assertThat(correction).as("A line of corrected.txt").matches("[-+] .*");
            String fact = correction.substring(2);
            if (correction.startsWith("+")) {
                expected.add(fact);
            } else if (!expected.remove(fact)) {
                fail("corrected.txt takes away what was not recorded: " + fact);
            }
        }
        return expected;
    }

    private static void compare(String heading, List<String> expected, List<String> seen) {
        List<String> gained = new ArrayList<>(seen);
        List<String> lost = new ArrayList<>();
        for (String fact : expected) {
            if (!gained.remove(fact)) {
                lost.add("- " + fact);
            }
        }
        if (!lost.isEmpty()) {
            gained.forEach(fact -> lost.add("+ " + fact));
            fail("A released result has changed. Only if it was wrong, put this in corrected.txt under the reason:\n"
                    + Transcript.HEADING + heading + "\n" + String.join("\n", lost) + "\n");
        }
    }
}
