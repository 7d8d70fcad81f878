package io.dfs4j.cli.common;

import java.io.ByteArrayOutputStream;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The standard streams. A console gets its own charset, and files and pipes get UTF-8. */
public final class Terminal {
    private Terminal() {}

    public static PrintWriter out() {
        return writer(FileDescriptor.out);
    }

    public static PrintWriter err() {
        return writer(FileDescriptor.err);
    }

    /** {@return a writer through which no text, whatever file it came from, can steer a terminal} */
    public static PrintWriter guarded(PrintWriter target) {
        return new PrintWriter(new ControlEscaper(target), true);
    }

    /** {@return the same guard as a stream, for the loggers, which print to {@code System.err}} */
    public static PrintStream guardedStream(PrintWriter target) {
        PrintWriter guard = guarded(target);
        OutputStream decoder = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                guard.print(Errors.inCommandTerms(toString(StandardCharsets.UTF_8)));
                guard.flush();
                reset();
            }
        };
        return new PrintStream(decoder, true, StandardCharsets.UTF_8);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        Console console = console();
        Charset charset = console != null ? console.charset() : StandardCharsets.UTF_8;
        // ASCII is what Java reports where no locale is set, and such terminals mostly show UTF-8.
        return new PrintWriter(
                new Stream(stream), true, charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset);
    }

    /** A reader that has seen enough, as {@code head} does, is no error, while a full disk is. */
    private static final class Stream extends FileOutputStream {
        Stream(FileDescriptor stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                super.write(bytes, offset, length);
            } catch (IOException e) {
                if (!String.valueOf(e.getMessage()).contains("pipe")) {
                    throw e;
                }
            }
        }
    }

    /** Whether somebody watches standard error. Only Linux tells it of that stream alone. */
    static boolean isWatched() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return console() != null;
        }
    }

    private static @Nullable Console console() {
        Console console = System.console();
        try {
            // From Java 22 on there can be a console with no terminal behind it.
            return Objects.nonNull(console)
                            && (Boolean) Console.class.getMethod("isTerminal").invoke(console)
                    ? console
                    : null;
        } catch (ReflectiveOperationException e) {
            return console;
        }
    }
}
