package io.dfs4j.formats.internal.gis;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.csv.TextEncodings;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A text file by words or by lines, none of which may be endless, with the line for each error. */
public final class TextLines implements Closeable {
    private static final int MAX_LENGTH = 10_000;
    /** Old DOS programs end a file with this character. */
    private static final char END_MARK = 0x1A;

    private final Path file;
    private final Reader in;
    private final char[] buffer = new char[1 << 16];
    private final StringBuilder piece = new StringBuilder();
    private int position;
    private int limit;
    private long line = 1;
    private long lineOfPiece = 1;
    private char previous;

    public TextLines(Path file) throws IOException {
        this.file = file;
        in = reader(file, StandardCharsets.UTF_8);
    }

    /** The text after any byte-order mark, in the encoding that the bytes mark, or else in the one given. */
    public static Reader reader(Path file, Charset otherwise) throws IOException {
        Charset charset = TextEncodings.marked(file).orElse(otherwise);
        PushbackReader in = new PushbackReader(new InputStreamReader(Files.newInputStream(file), charset));
        int first = in.read();
        if (first >= 0 && first != 0xFEFF) {
            in.unread(first);
        }
        return in;
    }

    /** The next run of characters between blanks, or null at the end. */
    public @Nullable String nextWord() throws IOException {
        return next(true);
    }

    /** The next line that is not blank, without leading blanks, or null at the end. */
    public @Nullable String nextLine() throws IOException {
        return next(false);
    }

    /** A fault in what was read last. */
    public DfsException fault(String cause) {
        return new DfsException(file + ", line " + lineOfPiece + ": " + cause);
    }

    /** A text short enough for a message, in quotes. */
    public static String quote(String text) {
        return "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
    }

    private @Nullable String next(boolean word) throws IOException {
        piece.setLength(0);
        while (position < limit || fill()) {
            char c = buffer[position++];
            boolean lineEnd = c == '\n' || c == '\r' || c == END_MARK;
            line += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
            previous = c;
            if (!lineEnd && !((c == ' ' || c == '\t') && (word || piece.isEmpty()))) {
                lineOfPiece = line;
                if (piece.append(c).length() > MAX_LENGTH) {
                    throw fault("over " + MAX_LENGTH + " characters come without a break");
                }
            } else if (!piece.isEmpty()) {
                break;
            }
        }
        return piece.isEmpty() ? null : piece.toString();
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = Math.max(0, in.read(buffer));
        return limit > 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
