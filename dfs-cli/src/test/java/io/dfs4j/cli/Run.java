package io.dfs4j.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** One run of the command in this JVM, with line ends as {@code \n}. */
public record Run(int status, String out, String err) {
    /** Arguments are taken by their {@code toString}, so paths and numbers can be passed as they are. */
    public static Run dfs(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(
                status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
    }

    /** Asserts status 0, and returns standard output. */
    public String succeeds() {
        assertThat(status).as(err).isZero();
        return out;
    }

    /** Asserts status 2, no result, and one line on standard error with all the parts. */
    public void fails(String... parts) {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err)
                .hasLineCount(1)
                .startsWith("dfs: ")
                .doesNotContain("Exception")
                .contains(parts);
    }

    /** What the library logs during some work, which the command shows as notes. */
    public static String notes(Runnable work) {
        PrintStream before = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            work.run();
        } finally {
            System.setErr(before);
        }
        return log.toString(StandardCharsets.UTF_8);
    }
}
