package io.dfs4j.cli.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void longWorkDrawsABarOnlyOnATerminal() throws InterruptedException {
        StringWriter terminal = new StringWriter();
        StringWriter pipe = new StringWriter();
        try (Progress watched = new Progress("copy", true, new PrintWriter(terminal));
                Progress unwatched = new Progress("copy", false, new PrintWriter(pipe))) {
            for (int i = 0; i < 600 && terminal.toString().isEmpty(); i++) {
                Thread.sleep(50);
                unwatched.accept(0.5);
                watched.accept(0.5);
            }
        }
        assertThat(terminal.toString()).contains("copy", "50%", "==").endsWith(" \r");
        assertThat(pipe.toString()).isEmpty();
    }
}
