package io.dfs4j.pfs;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A position in text, with its line and column. The text is either all in memory or slides through a buffer. */
class CharWindow {
    static final int END = -1;
    private static final int BUFFER = 16_384;
    private static final int NO_MARK = -1;

    char[] chars;
    int position;
    int limit;

    private final @Nullable Reader reader;
    /** The offset in the text of {@code chars[0]}. */
    private long base;

    private int mark = NO_MARK;
    private long lineStart;
    private int line = 1;

    int tokenLine;
    int tokenColumn;
    /** Offsets of the last token. They hold only for text in memory. */
    int tokenStart;

    int tokenEnd;
    private @Nullable String streamedToken;

    CharWindow(char[] text) {
        chars = text;
        limit = text.length;
        reader = null;
    }

    CharWindow(Reader reader) {
        chars = new char[BUFFER];
        this.reader = reader;
    }

    final int peek() {
        return position < limit ? chars[position] : peek(0);
    }

    final int peek(int ahead) {
        while (position + ahead >= limit) {
            if (!fill()) {
                return END;
            }
        }
        return chars[position + ahead];
    }

    /** Steps past one character, or past a whole CRLF, and counts lines. */
    final void step() {
        char c = chars[position++];
        if (c == '\n' || c == '\r') {
            if (c == '\r' && peek() == '\n') {
                position++;
            }
            line++;
            lineStart = base + position;
        }
    }

    final int line() {
        return line;
    }

    final int column() {
        return (int) Math.min(Integer.MAX_VALUE, base + position - lineStart + 1);
    }

    /** Keeps the text from here on in the buffer, until {@link #endToken}. */
    final void startToken() {
        mark = position;
        tokenLine = line;
        tokenColumn = column();
    }

    final void endToken() {
        tokenStart = mark;
        tokenEnd = position;
        mark = NO_MARK;
        if (reader != null) {
            streamedToken = new String(chars, tokenStart, tokenEnd - tokenStart);
        }
    }

    /** The last token as written, quotes included. */
    final String tokenText() {
        return streamedToken != null ? streamedToken : new String(chars, tokenStart, tokenEnd - tokenStart);
    }

    final TextRefusal atToken(String reason) {
        return new TextRefusal(reason, tokenLine, tokenColumn);
    }

    private boolean fill() {
        if (reader == null) {
            return false;
        }
        int drop = mark == NO_MARK ? position : mark;
        if (drop > 0) {
            System.arraycopy(chars, drop, chars, 0, limit - drop);
            base += drop;
            position -= drop;
            limit -= drop;
            mark = mark == NO_MARK ? NO_MARK : 0;
        }
        if (limit == chars.length) {
            if (limit > PfsLimits.STREAMED_TOKEN) {
                throw atToken("expected a value of at most " + PfsLimits.STREAMED_TOKEN + " characters");
            }
            chars = Arrays.copyOf(chars, Math.min(2 * limit, PfsLimits.STREAMED_TOKEN + 1));
        }
        try {
            int count = reader.read(chars, limit, chars.length - limit);
            limit += Math.max(count, 0);
            return count >= 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
