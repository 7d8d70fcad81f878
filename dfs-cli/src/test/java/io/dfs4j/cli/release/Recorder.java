package io.dfs4j.cli.release;

import io.dfs4j.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/**
 * Records what a release does. {@code .ci/record-release} compiles this package against that release's jar, so all but
 * the test may use only what the release has.
 */
final class Recorder {
    private Recorder() {}

    /** Takes the release's folder in {@code testdata/releases}, and a folder to work in. */
    public static void main(String[] args) throws IOException {
        Path release = Path.of(args[0]);
        List<String> commands = Transcript.lines(release.resolve("commands.txt"));
        List<String> untried = untried(new CommandLine(new Main()), commands);
        if (!untried.isEmpty()) {
            throw new IllegalStateException("commands.txt has no line with " + untried);
        }

        SampleFiles.write(release);
        Map<String, List<String>> files = new LinkedHashMap<>();
        for (Path file : Replay.list(release.resolve("files"))) {
            Facts facts = new Facts();
            FileContent.read(file, facts);
            files.put(file.getFileName().toString(), facts.lines());
        }
        Transcript.write(release.resolve("files.txt"), files);

        Map<String, List<String>> results = new LinkedHashMap<>();
        for (String line : commands) {
            results.put(line, new Replay(release, Files.createTempDirectory(Path.of(args[1]), "run")).run(line));
        }
        Transcript.write(release.resolve("results.txt"), results);
    }

    /** The options, by each of their names, that no line gives to this command or to those under it. */
    private static List<String> untried(CommandLine command, List<String> lines) {
        String name = command.getCommandSpec().qualifiedName();
        List<String> given = lines.stream()
                .filter(line -> line.startsWith(name + " "))
                .flatMap(line -> Replay.words(line).stream())
                .map(word -> word.replaceFirst("=.*", ""))
                .toList();
        List<String> untried = new ArrayList<>();
        command.getCommandSpec().options().stream()
                .filter(option -> !option.inherited())
                .flatMap(option -> List.of(option.names()).stream())
                .filter(option -> !given.contains(option))
                .forEach(option -> untried.add(name + " " + option));
        command.getSubcommands().values().forEach(under -> untried.addAll(untried(under, lines)));
        return untried;
    }
}
