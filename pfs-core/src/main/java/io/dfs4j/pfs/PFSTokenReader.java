package io.dfs4j.pfs;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads PFS text of any size one token at a time, holding no more than the current token.
 *
 * <pre>{@code
 * try (PFSTokenReader reader = new PFSTokenReader("network.nwk11")) {
 *     while (reader.nextToken() != PFSToken.PFS_EOF) {
 *         System.out.println(reader.getLine() + ": " + reader.getTokenString());
 *     }
 * }
 * }</pre>
 *
 * <p>The grammar is checked on the way, and comments are skipped. A reader is for one thread.
 */
public final class PFSTokenReader implements AutoCloseable {
    private static final int END_OF_FILE_MARK = 0x1A;
    private static final int SECTIONS_SHOWN = 10;

    private enum State {
        STATEMENT,
        PARAMETER,
        AFTER_PARAMETER,
        /** The scanner holds the token that came where a parameter could have stood. */
        HELD_KEYWORD,
        HELD_END,
        CLOSED
    }

    private record OpenSection(String name, int line, int column) {}

    private final String source;
    private final TokenScanner scanner;
    private final @Nullable Reader input;
    private final List<OpenSection> open = new ArrayList<>();
    private State state = State.STATEMENT;
    private boolean seenTarget;
    private @Nullable PFSException failure;

    private PFSToken token = PFSToken.PFS_EOF;
    private int line;
    private int column;
    private int start;
    private int end;

    /** Opens a file, and finds its encoding as {@link PFSFile} does. That takes one pass over the file. */
    public PFSTokenReader(Path filePath) {
        this(filePath.toString(), TextFiles.open(filePath, null));
    }

    /** As {@link #PFSTokenReader(Path)}. */
    public PFSTokenReader(String filePath) {
        this(FileNames.path(filePath));
    }

    /** Opens a file in a known charset. A byte-order mark in the file overrules it. */
    public PFSTokenReader(Path filePath, Charset charset) {
        this(filePath.toString(), TextFiles.open(filePath, charset));
    }

    /** Reads text that is already decoded. {@link #close} closes {@code reader}. */
    public PFSTokenReader(Reader reader) {
        this(PfsDocument.NO_FILE, reader);
    }

    private PFSTokenReader(String source, Reader input) {
        this.source = source;
        this.input = input;
        scanner = new TokenScanner(input);
    }

    PFSTokenReader(String source, char[] text) {
        this.source = source;
        input = null;
        scanner = new TokenScanner(text);
    }

    /**
     * Moves on, and gives {@link PFSToken#PFS_EOF} from the end of the text onwards.
     *
     * @throws PFSException for a syntax error or a failed read, and again on every later call
     */
    public PFSToken nextToken() {
        if (failure == null) {
            try {
                token = advance();
                return token;
            } catch (TextRefusal e) {
                failure = syntaxError(e);
            } catch (UncheckedIOException e) {
                IOException cause = e.getCause() == null ? new IOException(e) : e.getCause();
                failure = PFSException.of("read", source + " past line " + scanner.line(), cause);
            }
        }
        throw failure;
    }

    /**
     * The name of a section or keyword, or the value of a parameter without its quotes; a number keeps its spelling.
     * It is empty for the other tokens.
     */
    public String getTokenString() {
        checkOpen();
        return switch (token) {
            case PFS_EOF, END_SECTION, PAR_UNDEFINED -> "";
            default -> new ValueLiteral(token, scanner.tokenText()).value();
        };
    }

    /** The line where the current token starts, from 1. */
    public int getLine() {
        return line;
    }

    /** The column where the current token starts, from 1, a tab counting as one. A section starts at its bracket. */
    public int getColumn() {
        return column;
    }

    /** Releases the file. Reading after that is an error; closing again is not. */
    @Override
    public void close() {
        state = State.CLOSED;
        try {
            if (input != null) {
                input.close();
            }
        } catch (IOException e) {
            throw PFSException.of("close", source, e);
        }
    }

    /** Where the current token lies in text that is in memory. Of a section or keyword, only the name counts. */
    int start() {
        return start;
    }

    int end() {
        return end;
    }

    private void checkOpen() {
        if (state == State.CLOSED) {
            throw new PFSException("The reader of " + source + " is closed");
        }
    }

    private PFSToken advance() {
        checkOpen();
        return switch (state) {
            case PARAMETER -> parameter();
            case HELD_KEYWORD -> keyword();
            case HELD_END -> endSection();
            default -> statement();
        };
    }

    private PFSToken statement() {
        int c = scanner.skipTrivia();
        if (c == ',' && state == State.AFTER_PARAMETER) {
            scanner.step();
            return parameter();
        }
        if (c == '[') {
            return section();
        }
        if (c == TokenScanner.END || (open.isEmpty() && seenTarget && isPadding(c))) {
            return endOfFile();
        }
        String expected = open.isEmpty()
                ? "a target such as [Name]"
                : state == State.AFTER_PARAMETER
                        ? "a comma, a keyword, a [section] or EndSect"
                        : "a keyword, a [section] or EndSect";
        PFSToken kind = scanner.token(expected);
        if (open.isEmpty() || !(scanner.tokenIsName || kind == PFSToken.END_SECTION)) {
            throw scanner.unexpectedToken(expected);
        }
        if (kind == PFSToken.END_SECTION) {
            return endSection();
        }
        if (scanner.skipTrivia() != '=') {
            throw scanner.atToken(scanner.unexpected("'=' after " + TextRefusal.excerpt(scanner.tokenText())).reason);
        }
        return keyword();
    }

    private PFSToken section() {
        markHere();
        if (open.size() == PfsLimits.DEPTH) {
            throw new TextRefusal(PfsLimits.TOO_DEEP, line, column);
        }
        scanner.step();
        scanner.skipTrivia();
        scanner.token("a section name");
        if (!scanner.tokenIsName) {
            throw scanner.unexpectedToken("a section name (a letter, then ASCII letters, digits and _)");
        }
        if (scanner.skipTrivia() != ']') {
            throw scanner.unexpected("']' after " + TextRefusal.excerpt(scanner.tokenText()));
        }
        scanner.step();
        start = scanner.tokenStart;
        end = scanner.tokenEnd;
        open.add(new OpenSection(scanner.tokenText(), line, column));
        seenTarget = true;
        state = State.STATEMENT;
        return PFSToken.SECTION;
    }

    private PFSToken endSection() {
        markToken();
        open.remove(open.size() - 1);
        state = State.STATEMENT;
        return PFSToken.END_SECTION;
    }

    private PFSToken keyword() {
        markToken();
        scanner.step();
        state = State.PARAMETER;
        return PFSToken.KEY_WORD;
    }

    private PFSToken parameter() {
        scanner.skipSpaces();
        markHere();
        state = State.AFTER_PARAMETER;
        int c = scanner.skipTrivia();
        if (c == ',' || c == '[' || c == TokenScanner.END) {
            return PFSToken.PAR_UNDEFINED;
        }
        PFSToken kind = scanner.token("a value");
        if (kind == PFSToken.END_SECTION) {
            state = State.HELD_END;
            return PFSToken.PAR_UNDEFINED;
        }
        if (scanner.tokenIsName && scanner.skipTrivia() == '=') {
            state = State.HELD_KEYWORD;
            return PFSToken.PAR_UNDEFINED;
        }
        markToken();
        return kind;
    }

    private PFSToken endOfFile() {
        markHere();
        if (!open.isEmpty()) {
            OpenSection last = open.get(open.size() - 1);
            throw scanner.unexpected(
                    "EndSect for [" + last.name + "], which began at line " + last.line + ", column " + last.column);
        }
        for (int c = scanner.skipTrivia(); c != TokenScanner.END; c = scanner.skipTrivia()) {
            if (!isPadding(c)) {
                throw new TextRefusal("expected a target such as [Name], but found a control character", line, column);
            }
            scanner.step();
        }
        return PFSToken.PFS_EOF;
    }

    /** What old editors and block copies leave after the last target. */
    private static boolean isPadding(int c) {
        return c == 0 || c == END_OF_FILE_MARK;
    }

    private void markHere() {
        line = scanner.line();
        column = scanner.column();
        start = scanner.position;
        end = start;
    }

    private void markToken() {
        line = scanner.tokenLine;
        column = scanner.tokenColumn;
        start = scanner.tokenStart;
        end = scanner.tokenEnd;
    }

    private PFSException syntaxError(TextRefusal error) {
        String message = source + ", line " + error.line + ", column " + error.column + ": " + error.reason;
        if (open.isEmpty()) {
            return new PFSException(message, null, error.line, error.column);
        }
        int hidden = Math.max(0, open.size() - SECTIONS_SHOWN);
        String path = open.stream().skip(hidden).map(OpenSection::name).collect(Collectors.joining("/"));
        return new PFSException(
                message + " (in section " + (hidden > 0 ? ".../" : "") + path + ")",
                open.get(open.size() - 1).name,
                error.line,
                error.column);
    }
}
