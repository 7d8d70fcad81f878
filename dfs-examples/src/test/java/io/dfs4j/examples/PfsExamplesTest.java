package io.dfs4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PfsExamplesTest extends ExampleRunner {
    private static final String SETUP = """
            [Run]
               [Time]
                  steps = 48  // two days
               EndSect
               input = |.\\in.dfs0|, ||
            EndSect
            """;

    private Path setup() throws IOException {
        return Files.writeString(out("run.pfs"), SETUP);
    }

    @Test
    void buildAndReadPfs() {
        run("BuildPfs", out("new.pfs"));
        assertThat(run("ReadPfs", out("new.pfs")))
                .containsExactly(
                        "Run/Time/start = [2024, 3, 1, 0, 0, 0]",
                        "Run/Time/steps = [48]",
                        "Run/Time/step_length = [1800.0]",
                        "Run/Boundary/name = [Bay mouth]",
                        "Run/Boundary/file = [.\\boundary.dfs1]");
    }

    @Test
    void changePfs() throws IOException {
        run("ChangePfs", setup(), out("long.pfs"), "Run/Time", "steps", 96);
        assertThat(Files.readString(out("long.pfs"))).isEqualTo(SETUP.replace("48", "96"));
        assertThat(refusal("ChangePfs", setup(), out("no.pfs"), "Run/Space", "steps", 1))
                .contains("Run/Space");
    }

    @Test
    void readPfsTokens() throws IOException {
        assertThat(run("ReadPfsTokens", setup())).containsExactly("Line 5, input: .\\in.dfs0");
    }
}
