package io.dfs4j.cli;

import static io.dfs4j.cli.Run.dfs;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class MainTest {
    @Test
    void everyCommandHasHelpWithAnExample() {
        assertThat(new CommandLine(new Main()).getSubcommands().keySet())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(dfs(name, "--help").succeeds()).contains("Example", "  dfs " + name));
    }

    @Test
    void aCommandThatIsReadAloneHasTheSameHelp() {
        new CommandLine(new Main())
                .setUsageHelpWidth(100)
                .getSubcommands()
                .forEach((name, command) -> assertThat(dfs(name, "-h").succeeds())
                        .isEqualToNormalizingNewlines(command.getUsageMessage(CommandLine.Help.Ansi.OFF)));
    }

    @Test
    void everyLineOfTheRehearsalWorks(@TempDir Path folder) {
        assertThat(Rehearsal.run(folder)).isEmpty();
        assertThat(folder.resolve("calc.dfsu")).isNotEmptyFile();
    }

    @Test
    void threadsAreCounted(@TempDir Path folder) throws IOException {
        Path in = Files.writeString(folder.resolve("a.csv"), "Time [second],A\n0,1\n1,2\n");
        dfs("stats", in, folder.resolve("a.dfs0"), "--threads", "1").succeeds();
        dfs("stats", in, folder.resolve("b.dfs0"), "--threads", "0").fails("--threads", "from 1 on");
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
