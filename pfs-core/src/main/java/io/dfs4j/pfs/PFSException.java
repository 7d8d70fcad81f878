package io.dfs4j.pfs;

import io.dfs4j.pfs.internal.IoFailures;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;

/** A file that cannot be read or saved, a syntax error, a value of another type, or one that PFS cannot hold. */
public class PFSException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String nodeName;
    private final int line;
    private final int column;

    /** A failure with no place in a file. */
    public PFSException(String message) {
        this(message, null, 0, 0);
    }

    /** A failure that {@code innerException} caused. */
    public PFSException(String message, Exception innerException) {
        this(message);
        initCause(innerException);
    }

    PFSException(String message, @Nullable String nodeName, int line, int column) {
        super(message);
        this.nodeName = nodeName;
        this.line = line;
        this.column = column;
    }

    static PFSException of(String action, Object file, IOException cause) {
        String reason = cause instanceof CharacterCodingException
                ? "the text does not fit the file's encoding"
                : IoFailures.reason(cause);
        return new PFSException("Cannot " + action + " " + file + ": " + reason, cause);
    }

    /** The name of the section or keyword where the failure lies, or null if it lies in none. */
    public @Nullable String getPFSNodeName() {
        return nodeName;
    }

    /** The line of a syntax error, from 1; 0 for any other failure. */
    public int getLine() {
        return line;
    }

    /** The column of a syntax error, from 1, a tab counting as one; 0 for any other failure. */
    public int getColumn() {
        return column;
    }
}
