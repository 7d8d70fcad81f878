package io.dfs4j.cli.common;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Turns any failure into one line. */
public final class Errors {
    /** How a line starts that is no error. */
    public static final String NOTE = "dfs: note:";

    private Errors() {}

    /** Prints the line, and the stack trace too if {@code DFS_DEBUG} is set. Returns the exit status. */
    public static int report(Throwable failure, PrintWriter err) {
        err.println("dfs: " + oneLine(describe(failure)));
        if (System.getenv("DFS_DEBUG") != null) {
            failure.printStackTrace(err);
        }
        err.flush();
        return Status.FAILED;
    }

    /** Prints what a user should know of work that went well. */
    public static void note(String text, PrintWriter err) {
        err.println(NOTE + " " + oneLine(text));
    }

    /** Blames an input, so that the failure is not taken for one of the output that is being written. */
    public static UserError cannotRead(Path input, IOException failure) {
        boolean named = failure instanceof FileSystemException;
        return new UserError((named ? "" : input + ": cannot read: ") + describe(failure), failure);
    }

    /** Text from a file or a user, with nothing left that breaks a line or steers a terminal. */
    public static String oneLine(String text) {
        return text.replaceAll("\\R[ \\t]*|\\t", " ").replaceAll("\\p{Cc}", "?");
    }

    private static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        if (failure instanceof UncheckedIOException && cause != null) {
            return describe(cause);
        }
        if (failure instanceof OutOfMemoryError) {
            return "out of memory; give Java more, such as with JAVA_OPTS=-Xmx4g";
        }
        String message = failure.getMessage();
        if (message == null || failure instanceof NullPointerException || failure instanceof ClassCastException) {
            return "unexpected " + failure + "; set DFS_DEBUG=1 to see where";
        }
        if (failure instanceof NoSuchFileException) {
            return message + ": no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return message + "; give --force to replace it";
        }
        return inCommandTerms(message);
    }

    /** The library's advice is for programmers, and it knows no options. */
    static String inCommandTerms(String message) {
        return message.replace("IDfsParameters.setUseStepsOnDisk opens", "'dfs repair' saves")
                .replaceFirst(" \\(in Java: TableReader[\\w., ]+\\)$", " (see 'dfs import --help')")
                .replaceFirst(" \\(in Java: [\\w., ]+\\)$", "")
                .replace("raise it with -Xmx", "give Java more, such as with JAVA_OPTS=-Xmx4g")
                .replace("use Place.lonLat", "give --lonlat")
                .replace("; say which of them wins", "; say which wins with --overlap first or --overlap last");
    }
}
