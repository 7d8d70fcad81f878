package io.dfs4j.examples.api;

import io.dfs4j.testing.Corpus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
record Page(Path path, String text) {
    /** Fenced code. The kind is all that follows the opening fence, and the line is that of its first statement. */
    record Block(Page page, long line, String kind, String code) {
        boolean isJava() {
            return kind.startsWith("java");
        }

        String className() {
            return "Block_" + page.toString().replaceAll("\\W", "_") + line;
        }

        @Override
        public String toString() {
            return page + ":" + line;
        }
    }

    private static final Pattern FENCED = Pattern.compile("(?ms)^ *```([^\n]*)\n(.*?)^ *```");
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`\n]*`");
    private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:)([^)\\s]+)[^)]*\\)");

    static Page read(Path path) {
        try {
            return new Page(path, Files.readString(path).replace("\r\n", "\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Page readme() {
        return read(Corpus.root().resolve("README.md"));
    }

    static List<Page> all() throws IOException {
        try (Stream<Path> files = Files.list(Corpus.root().resolve("docs"))) {
            return Stream.concat(
                            Stream.of(readme()),
                            files.filter(file -> file.toString().endsWith(".md"))
                                    .sorted()
                                    .map(Page::read))
                    .toList();
        }
    }

    List<Block> blocks() {
        return FENCED.matcher(text)
                .results()
                .map(block -> new Block(
                        this,
                        text.substring(0, block.start(2)).lines().count() + 1,
                        block.group(1).strip(),
                        block.group(2)))
                .toList();
    }

    /** The text with no fenced code. */
    String prose() {
        return FENCED.matcher(text).replaceAll("");
    }

    /** The targets of links and images, but for those with a scheme. */
    List<String> relativeLinks() {
        return LINK.matcher(CODE.matcher(text).replaceAll(""))
                .results()
                .map(link -> link.group(1))
                .toList();
    }

    /** The names that GitHub gives to the headings. */
    List<String> anchors() {
        return text.lines()
                .filter(line -> line.matches("#+ .*"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    @Override
    public String toString() {
        return path.getFileName().toString();
    }
}
