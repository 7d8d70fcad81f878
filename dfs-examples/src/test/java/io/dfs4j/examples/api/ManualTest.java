package io.dfs4j.examples.api;

import static org.assertj.core.api.Assertions.assertThat;

import io.dfs4j.testing.Corpus;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ManualTest {
    private static final String IMPORTS = Stream.concat(
                    PublicApi.TYPES.values().stream().map(Class::getPackageName).distinct(),
                    Stream.of(
                            "io.dfs4j.analysis",
                            "io.dfs4j.formats",
                            "java.io",
                            "java.nio.channels",
                            "java.nio.charset",
                            "java.nio.file",
                            "java.time",
                            "java.util",
                            "java.util.stream"))
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining(" "));

    /** A block as the body of a method, on the lines that it has in its page. */
    private static final class Source extends SimpleJavaFileObject {
        private final Page.Block block;

        Source(Page.Block block) {
            super(URI.create("string:///" + block.className() + ".java"), Kind.SOURCE);
            this.block = block;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return IMPORTS + " public class " + block.className() + " { public static void run() throws Exception {"
                    + "\n".repeat((int) block.line() - 1) + block.code() + "}}";
        }

        @Override
        public String getName() {
            return block.page().toString();
        }
    }

    @Test
    @Tag("portable")
    void everyExampleRuns(@TempDir Path classes, @TempDir Path work) throws Exception {
        compileInto(classes);
        Path report = classes.resolve("report.txt");
        Process run = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-Ddfs4j.root=" + Corpus.root(),
                        "-cp",
                        classes + File.pathSeparator + System.getProperty("java.class.path"),
                        ManualRunner.class.getName())
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(report.toFile())
                .start();
        int status = run.waitFor();
        assertThat(Files.readAllLines(report)).singleElement().asString().matches("\\d{2,} blocks ran");
        assertThat(status).isZero();
    }

    @Test
    void fewExamplesAreLeftOut() throws IOException {
        assertThat(blocks())
                .filteredOn(block -> block.kind().endsWith("not-run"))
                .hasSizeLessThanOrEqualTo(5);
        Pattern command = Pattern.compile("(?m)^ {4}(\\./)?dfs ");
        assertThat(Page.all())
                .as("pages with commands that are not fenced")
                .noneMatch(page -> command.matcher(page.prose()).find());
        assertThat(blocks())
                .as("blocks that name no language")
                .noneMatch(block -> block.kind().isEmpty());
    }

    private static List<Page.Block> blocks() throws IOException {
        return Page.all().stream().flatMap(page -> page.blocks().stream()).toList();
    }

    private static void compileInto(Path classes) throws IOException {
        List<Source> sources =
                blocks().stream().filter(Page.Block::isJava).map(Source::new).toList();
        assertThat(sources).hasSizeGreaterThanOrEqualTo(25);

        DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
        List<String> options = List.of(
                "-proc:none",
                "-Xlint:unchecked,rawtypes,deprecation",
                "-d",
                classes.toString(),
                "-cp",
                System.getProperty("java.class.path"));
        boolean compiled = ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, problems, options, null, sources)
                .call();
        assertThat(problems.getDiagnostics()).map(String::valueOf).isEmpty();
        assertThat(compiled).isTrue();
    }

    @Test
    void theReadmeShowsTheQuickStart() {
        Page source = Page.read(Corpus.root().resolve("dfs-examples/src/main/java/io/dfs4j/examples/QuickStart.java"));
        String marked = source.text().split(" *// README (begin|end)\n")[1];
        assertThat(Page.readme().blocks()).map(Page.Block::code).contains(marked.replaceAll("(?m)^ {8}", ""));
    }

    @Test
    void everyRelativeLinkLeadsSomewhere() throws IOException {
        List<Page> pages = Page.all();
        assertThat(pages).flatMap(Page::relativeLinks).hasSizeGreaterThan(10);
        assertThat(pages.stream()
                        .flatMap(page -> page.relativeLinks().stream()
                                .filter(link -> !exists(page, link))
                                .map(link -> page + ": " + link)))
                .isEmpty();
    }

    private static boolean exists(Page from, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? from.path() : from.path().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || Page.read(target).anchors().contains(parts[1]));
    }
}
