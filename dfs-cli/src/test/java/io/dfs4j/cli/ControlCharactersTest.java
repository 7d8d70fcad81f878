package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import io.dfs4j.cli.common.Terminal;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

class ControlCharactersTest {
    private static final String CONTROL = "[\\p{Cc}&&[^\\n\\t]]";

    @TempDir
    Path folder;

    private Path pfs(String section, String value) throws IOException {
        return Files.writeString(
                folder.resolve("a.pfs"),
                "[" + section + "]\n  key = '" + value + "'\nEndSect\n",
                StandardCharsets.UTF_8);
    }

    @Test
    void aValueIsShownWithItsControlsSpeltOut() throws IOException {
        Path file = pfs("A", "a\u001b[2J\u009b\tæ");
        assertThat(dfs("pfs", "get", file, "A/key", "--charset", "UTF-8").succeeds())
                .isEqualTo("a\\u001b[2J\\u009b\tæ\n");
    }

    @Test
    void jsonStillMeansTheSame() throws IOException {
        Path file = Files.move(pfs("A", "a"), folder.resolve("a\u007f.pfs"));
        String json = dfs("info", "--json", file).succeeds();
        assertThat(json).doesNotContainPattern(CONTROL);
        assertThat(JsonParser.parseString(json).getAsJsonObject().get("file").getAsString())
                .isEqualTo(file.toString());
        assertThat(dfs("check", file).succeeds()).doesNotContainPattern(CONTROL);
    }

    @Test
    void whatIsLoggedIsGuardedToo() {
        StringWriter shown = new StringWriter();
        PrintStream before = System.err;
        try {
            System.setErr(Terminal.guardedStream(new PrintWriter(shown)));
            LoggerFactory.getLogger(getClass()).error("item {}", "å\u001b]0;x\u0007\rb");
        } finally {
            System.setErr(before);
        }
        assertThat(shown.toString()).endsWith("item å\\u001b]0;x\\u0007\\u000db" + System.lineSeparator());
    }
}
