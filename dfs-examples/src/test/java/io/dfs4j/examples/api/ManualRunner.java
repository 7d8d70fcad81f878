package io.dfs4j.examples.api;

import io.dfs4j.cli.Main;
import io.dfs4j.testing.Corpus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs the examples of each page in their order, in a working directory that starts with testdata/ alone. It prints a
 * line for each fault. It is a program of its own, since a JVM cannot change its working directory.
 */
final class ManualRunner {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(#.*)|(\\S+)");
    private static final Path TESTDATA = Path.of("testdata");
    private static final PrintStream REPORT = System.out;
    private static final ByteArrayOutputStream PRINTED = new ByteArrayOutputStream();

    private ManualRunner() {}

    public static void main(String[] args) throws IOException {
        if (!filesOf(Path.of(".")).isEmpty()) {
            throw new IllegalStateException("the working directory is wiped, so it must start empty");
        }
        System.setOut(new PrintStream(PRINTED, true, StandardCharsets.UTF_8));
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "off");
        int count = 0;
        for (Page page : Page.all()) {
            Files.createDirectory(TESTDATA);
            for (Path file : filesOf(Corpus.testdata(""))) {
                Files.copy(file, TESTDATA.resolve(file.getFileName()));
            }
            for (Page.Block block : page.blocks()) {
                try {
                    count += run(block) ? 1 : 0;
                } catch (Exception e) {
                    REPORT.println(block + ": " + (e instanceof InvocationTargetException ? e.getCause() : e));
                }
            }
            for (Path file : filesOf(TESTDATA)) {
                Path original = Corpus.root().resolve(file);
                if (!Files.exists(original) || Files.mismatch(file, original) >= 0) {
                    REPORT.println(page + " writes " + file);
                }
            }
            wipe();
        }
        REPORT.println(count + " blocks ran");
    }

    private static boolean run(Page.Block block) throws Exception {
        switch (block.kind()) {
            case "java" -> {
                PRINTED.reset();
                Class.forName(block.className()).getMethod("run").invoke(null);
            }
            case "sh" -> {
                PRINTED.reset();
                for (String line : block.code().replace("\\\n", " ").lines().toList()) {
                    runCommand(block, words(line));
                }
            }
            case "text printed" -> {
                String printed = PRINTED.toString(StandardCharsets.UTF_8);
                if (!printed.lines().toList().containsAll(block.code().lines().toList())) {
                    REPORT.println(block + ": the example above prints " + printed);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Lines for other programs, such as Maven, are passed over. */
    private static void runCommand(Page.Block block, List<String> words) throws IOException {
        String program = words.isEmpty() ? "" : words.get(0);
        if (program.equals("cp")) {
            Files.copy(Path.of(words.get(1)), Path.of(words.get(2)));
        } else if (program.equals("dfs") || program.equals("./dfs")) {
            ByteArrayOutputStream errors = new ByteArrayOutputStream();
            PrintWriter out = new PrintWriter(PRINTED, true, StandardCharsets.UTF_8);
            if (Main.run(out, new PrintWriter(errors), words.stream().skip(1).toArray(String[]::new)) != 0) {
                REPORT.println(block + ": " + String.join(" ", words) + " failed: " + errors);
            }
        }
    }

    private static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .filter(word -> word.group(3) == null)
                .map(word ->
                        word.group(1) != null ? word.group(1) : word.group(2) != null ? word.group(2) : word.group())
                .toList();
    }

    private static List<Path> filesOf(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(Files::isRegularFile).toList();
        }
    }

    private static void wipe() throws IOException {
        try (Stream<Path> entries = Files.walk(Path.of("."))) {
            for (Path entry : entries.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        }
    }
}
