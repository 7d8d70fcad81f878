package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PfsCommandTest {
    @TempDir
    Path folder;

    private static final String TEXT = String.join(
            "\r\n",
            "// Sm\u00e5 b\u00f8lger",
            "[Run]",
            "   start =  2020,1,  1 // kept",
            "   on = true",
            "   [Out]",
            "      title = 'a, b'",
            "   EndSect",
            "   [Out]",
            "      title = 'old'",
            "      file = |.\\a.dfs0|",
            "      drag = $$DRAG$$",
            "   EndSect  // Out",
            "EndSect",
            "");

    private Path file;

    @BeforeEach
    void write() throws IOException {
        file = Files.writeString(folder.resolve("run.m21fm"), TEXT, StandardCharsets.ISO_8859_1);
    }

    private void assertSets(String before, String after, Object... args) throws IOException {
        write();
        dfs(Stream.concat(Stream.of("pfs", "set", file), Stream.of(args)).toArray())
                .succeeds();
        assertThat(file).hasBinaryContent(TEXT.replace(before, after).getBytes(StandardCharsets.ISO_8859_1));
    }

    @Test
    void getPrintsAValueToALine() {
        assertThat(dfs("pfs", "get", file, "Run/start").succeeds()).isEqualTo("2020\n1\n1\n");
        assertThat(dfs("pfs", "get", file, "/run/out/TITLE").succeeds()).isEqualTo("a, b\n");
        assertThat(dfs("pfs", "get", file, "Run/Out:2/title").succeeds()).isEqualTo("old\n");
    }

    @Test
    void setKeepsTypesAndAllOtherBytes() throws IOException {
        assertSets("2020,1,  1", "-5,1,  -1.0E-35", "Run/start", -5, 1, "-1e-35");
        assertSets("2020,1,  1", "2.5", "Run/start", 2.5);
        assertSets("true", "false, 7", "Run/on", "FALSE", 7);
        assertSets("'old'", "'12'", "Run/Out:2/title", 12);
        assertSets("'old'", "'it''s // @me'", "Run/Out:2/title", "it's // @me");
        assertSets("'old'", "'-x'", "Run/Out:2/title", "--", "-x");
        assertSets("a.dfs0", "b c.dfs0", "Run/Out:2/file", ".\\b c.dfs0");
        assertSets("$$DRAG$$", "0.5", "Run/Out:2/drag", 0.5);
    }

    @Test
    void aMistakeChangesNothing() {
        dfs("pfs", "set", file, "Run/start", 1, "1,5").fails("value 2 of Run/start", "number");
        dfs("pfs", "set", file, "Run/on", "yes").fails("true or false");
        dfs("pfs", "set", file, "Run/stop", 1).fails("Run has no keyword 'stop'", "start, on, Out/");
        dfs("pfs", "get", file, "Run/Out:3/title").fails("no section 'Out:3'");
        dfs("pfs", "get", file, "Run/Out").fails("is a section", "title");
        dfs("pfs").fails("dfs pfs --help");
        assertThat(file).hasBinaryContent(TEXT.getBytes(StandardCharsets.ISO_8859_1));
    }
}
