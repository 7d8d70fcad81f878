package io.dfs4j.cli.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A text file of headings, which start with {@code $}, each with its lines. Lines that start with # are comments. */
final class Transcript {
    static final String HEADING = "$ ";

    private Transcript() {}

    static List<String> lines(Path path) throws IOException {
        return Files.readAllLines(path).stream()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    static Map<String, List<String>> read(Path path) throws IOException {
        Map<String, List<String>> entries = new LinkedHashMap<>();
        List<String> entry = List.of();
        for (String line : lines(path)) {
            if (line.startsWith(HEADING)) {
                entry = entries.computeIfAbsent(line.substring(HEADING.length()), unused -> new ArrayList<>());
            } else {
                entry.add(line);
            }
        }
        return entries;
    }

    static void write(Path path, Map<String, List<String>> entries) throws IOException {
        StringBuilder text = new StringBuilder("# Written by .ci/record-release. Do not edit.\n");
        entries.forEach(
                (heading, lines) -> text.append("\n" + HEADING + heading + "\n" + String.join("\n", lines) + "\n"));
        Files.writeString(path, text);
    }
}
