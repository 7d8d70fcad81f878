package io.dfs4j.cli.release;

import com.google.gson.JsonParser;
import io.dfs4j.cli.Main;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs one line of a release's {@code commands.txt}, and notes all that a script could rely on. */
final class Replay {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    private final Path release;
    private final Path folder;

    /** The folder must be empty. */
    Replay(Path release, Path folder) {
        this.release = release;
        this.folder = folder;
    }

    /** The arguments of a line, which come after {@code dfs}. */
    static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .skip(1)
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toList();
    }

    static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    List<String> run(String line) throws IOException {
        List<String> args = new ArrayList<>();
        for (String word : words(line)) {
            args.add(word.startsWith("./") ? provide(word.substring(2)).toString() : word);
        }
        StringWriter out = new StringWriter();
        Facts facts = new Facts();
        facts.add(
                "status",
                Main.run(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), args.toArray(String[]::new)));
        String here = folder + File.separator;
        printed(args, out.toString().replace(here, "").replace(here.replace("\\", "\\\\"), ""), facts.about("out"));
        List<String> written = new ArrayList<>();
        for (Path file : list(folder)) {
            String name = file.getFileName().toString();
            Path original = original(name);
            if (original == null || Files.mismatch(original, file) >= 0) {
                written.add(name);
                FileContent.read(file, facts.about(name));
            }
        }
        facts.add("written", written);
        return facts.lines();
    }

    private static void printed(List<String> args, String text, Facts facts) {
        if (args.stream().anyMatch(List.of("-h", "--help", "-V", "--version")::contains)) {
            facts.add("starts with", text.split("[ :]")[0]);
        } else if (args.contains("--json")) {
            facts.addJson(JsonParser.parseString(text));
        } else if (args.contains("info")) {
            // With no numbers on the lines and no padding, a summary can gain lines.
            text.lines()
                    .filter(line -> !line.isBlank())
                    .forEach(line -> facts.add("has", line.strip().replaceAll(" +", " ")));
        } else {
            facts.addLines(text);
        }
    }

    private Path provide(String name) throws IOException {
        Path original = original(name);
        Path copy = folder.resolve(name);
        return original == null ? copy : Files.write(copy, Files.readAllBytes(original));
    }

    private Path original(String name) {
        return Stream.of("files", "inputs", "../..")
                .map(place -> release.resolve(place).resolve(name))
                .filter(Files::exists)
                .findFirst()
                .orElse(null);
    }
}
