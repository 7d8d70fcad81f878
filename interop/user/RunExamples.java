package io.dfs4j.examples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the lines of a file as examples of the release that it is compiled with. Each example must have a line. */
public final class RunExamples {
    public static void main(String[] args) throws IOException {
        List<String> lines = Files.readAllLines(Path.of(args[0]));
        for (Example example : Catalog.ALL) {
            if (lines.stream().noneMatch(line -> line.split(" ")[0].equals(example.name()))) {
                throw new AssertionError(example.name() + " has no line");
            }
        }
        for (String line : lines) {
            if (Main.run(line.split(" ")) != 0) {
                throw new AssertionError(line + " failed");
            }
        }
    }
}
