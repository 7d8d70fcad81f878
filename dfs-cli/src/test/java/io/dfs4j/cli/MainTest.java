package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class MainTest {
    @Test
    void everyCommandHasHelpWithAnExample() {
        assertThat(new CommandLine(new Main()).getSubcommands().keySet())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(dfs(name, "--help").succeeds()).contains("Example", "  dfs " + name));
    }

    @Test
    void mistakesGetOneLine() {
        dfs("inf").fails("'inf'", "info");
        dfs("info").fails("FILE", "dfs info --help");
        dfs("info", "nowhere.dfs0").fails("nowhere.dfs0: no such file");
        dfs("info", "--charset", "klingon", "a.dfs0").fails("'klingon' is no known charset");
    }

    @Test
    void noCommandShowsTheCommands() {
        Run run = dfs();
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Usage", "info");
    }
}
