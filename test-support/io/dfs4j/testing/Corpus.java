package io.dfs4j.testing;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Real MIKE files, kept outside the project in {@code ../shared}, and our own small ones in {@code testdata}. */
public final class Corpus {
    private static final AtomicBoolean TOLD = new AtomicBoolean();

    private Corpus() {}

    /** The project's top folder. */
    public static Path root() {
        return Path.of(System.getProperty("dfs4j.root", "..")).toAbsolutePath().normalize();
    }

    public static Path testdata(String name) {
        return root().resolve("testdata").resolve(name);
    }

    /** A path under {@code ../shared}. Without it the test is skipped, or fails if DFS4J_REQUIRE_CORPUS is set. */
    public static Path shared(String name) {
        Path path = root().resolveSibling("shared").resolve(name);
        if (System.getenv("DFS4J_REQUIRE_CORPUS") != null) {
            assertTrue(Files.exists(path), path + " is missing");
        }
        if (!Files.exists(path) && !TOLD.getAndSet(true)) {
            System.err.println("Skipping the tests on real MIKE files: there is no " + path);
        }
        assumeTrue(Files.exists(path), "Skipped: this test needs " + path + ", which is not part of the project");
        return path;
    }

    public static Path file(String name) {
        return shared("corpus").resolve(name);
    }

    /** What DHI's library reads from each file of one kind: dfs, mesh or pfs. */
    public static List<JsonObject> expected(String kind) {
        try {
            return Files.readAllLines(file("expected.jsonl")).stream()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .filter(entry -> entry.get("kind").getAsString().equals(kind))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
