package io.dfs4j.pfs;

import java.io.Reader;
import java.util.Locale;

/** The character level of {@link PFSTokenReader}: where blanks, comments, words and quoted values end. */
final class TokenScanner extends CharWindow {
    private static final char NO_BREAK_SPACE = 0xA0;
    private static final boolean[] ASCII_IN_WORD = new boolean[128];

    static {
        for (char c = '!'; c <= '~'; c++) {
            ASCII_IN_WORD[c] = ",=[]'\"|".indexOf(c) < 0;
        }
    }

    /** Whether the last token could name a section or a keyword. */
    boolean tokenIsName;

    TokenScanner(char[] text) {
        super(text);
    }

    TokenScanner(Reader reader) {
        super(reader);
    }

    void skipSpaces() {
        for (int c = peek(); c == ' ' || c == '\t'; c = peek()) {
            position++;
        }
    }

    /** Skips blanks, line ends and comments, and returns the character after them. */
    int skipTrivia() {
        int c = skipRestOfLine();
        while (c == '\n' || c == '\r') {
            step();
            c = skipRestOfLine();
        }
        return c;
    }

    /** Skips blanks and comments up to a line end, and returns the character after them. */
    int skipRestOfLine() {
        while (true) {
            int c = peek();
            if (c == ' ' || c == '\t' || c == '\f' || c == 0x0B || isWideBlank(c)) {
                position++;
            } else if (c == '/' && peek(1) == '/') {
                while (!endsLine(peek())) {
                    position++;
                }
            } else if (c == '/' && peek(1) == '*') {
                skipBlockComment();
            } else {
                return c;
            }
        }
    }

    /** These nest, as they do in DHI's parser. */
    private void skipBlockComment() {
        int line = line();
        int column = column();
        long depth = 0;
        do {
            int c = peek();
            if (c == END) {
                throw new TextRefusal("expected */ to close this comment, but found the end of the file", line, column);
            }
            if ((c == '/' && peek(1) == '*') || (c == '*' && peek(1) == '/')) {
                depth += c == '/' ? 1 : -1;
                position += 2;
            } else {
                step();
            }
        } while (depth > 0);
    }

    /** Reads a quoted value or a word. A word that is no number, truth value or {@code EndSect} is a string. */
    PFSToken token(String expected) {
        int first = peek();
        startToken();
        tokenIsName = false;
        if (first == '\'' || first == '"') {
            quoted(first);
            endToken();
            return WordKinds.isClob(chars, tokenStart, tokenEnd) ? PFSToken.PAR_CLOB : PFSToken.PAR_STRING;
        }
        if (first == '|') {
            enclosed('|', "file name");
            endToken();
            return PFSToken.PAR_FILENAME;
        }
        if (!isInWord(first)) {
            throw unexpected(expected);
        }
        word(first);
        endToken();
        PFSToken kind = WordKinds.kind(chars, tokenStart, tokenEnd);
        tokenIsName = kind == PFSToken.PAR_STRING && WordKinds.hasNameCharacters(chars, tokenStart, tokenEnd);
        return kind;
    }

    private void word(int first) {
        if (first == '#') {
            enclosed('#', "value");
        } else if (first == '-' || first == '+') {
            // DHI's parser lets a sign stand apart from its digits.
            int ahead = 1;
            while (peek(ahead) == ' ' || peek(ahead) == '\t') {
                ahead++;
            }
            if (WordKinds.isDigit(peek(ahead)) || peek(ahead) == '.') {
                position += ahead;
            }
        }
        for (int c = peek(); isInWord(c); c = peek()) {
            if (c == '/' && (peek(1) == '/' || peek(1) == '*')) {
                break;
            }
            position++;
        }
    }

    private void quoted(int quote) {
        position++;
        while (true) {
            int c = peek();
            if (c == END) {
                throw atToken("expected " + (char) quote + " to close this string, but found the end of the file");
            }
            step();
            if (c == quote) {
                if (peek() != quote) {
                    return;
                }
                position++;
            }
        }
    }

    private void enclosed(char bar, String what) {
        position++;
        for (int c = peek(); c != bar; c = peek()) {
            if (endsLine(c)) {
                throw atToken("expected " + bar + " to close this " + what + ", but found the end of the line");
            }
            position++;
        }
        position++;
    }

    TextRefusal unexpected(String expected) {
        int c = peek();
        String found = c == END
                ? "the end of the file"
                : c > ' ' && c <= '~' ? "'" + (char) c + "'" : String.format(Locale.ROOT, "U+%04X", c);
        return new TextRefusal("expected " + expected + ", but found " + found, line(), column());
    }

    TextRefusal unexpectedToken(String expected) {
        return atToken("expected " + expected + ", but found " + TextRefusal.excerpt(tokenText()));
    }

    private static boolean endsLine(int c) {
        return c == '\n' || c == '\r' || c == END;
    }

    /** What pasting from a page and joining two files leave behind. */
    private static boolean isWideBlank(int c) {
        return c == NO_BREAK_SPACE || c == TextEncoding.BYTE_ORDER_MARK;
    }

    private static boolean isInWord(int c) {
        return c < ASCII_IN_WORD.length ? c > 0 && ASCII_IN_WORD[c] : !isWideBlank(c);
    }
}
