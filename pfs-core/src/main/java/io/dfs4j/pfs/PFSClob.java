package io.dfs4j.pfs;

import java.util.function.Function;

/**
 * A cursor over the values that a CLOB parameter packs into one string: {@code '<CLOB:2,-2.75,"text",|a.dfs0|>'}.
 *
 * <p>Each {@code get…} method returns the next value and moves past it. If that value has another type, or none is
 * left, it throws a {@link PFSException} and stays where it is. Each {@code add…} method puts a value at the end of the
 * CLOB, under the rules of {@link PFSParameter}. A cursor is for one thread.
 */
public final class PFSClob {
    private final ClobContent content;
    private int next;

    PFSClob(ClobContent content) {
        this.content = content;
    }

    /** Reads {@code true} or {@code false}. */
    public boolean getBool() {
        return read(PFSParameter::toTrueOrFalse);
    }

    /** Reads a number that an {@code int} holds exactly. */
    public int getInt() {
        return read(PFSParameter::toInt);
    }

    /** Reads a number as the nearest float. */
    public float getFloat() {
        return read(PFSParameter::toSingle);
    }

    /** Reads a number, whole or not. */
    public double getDouble() {
        return read(PFSParameter::toDouble);
    }

    /** Reads a string, without its quotes. */
    public String getString() {
        return read(PFSParameter::toStringValue);
    }

    /**
     * Reads a file name as it is written.
     *
     * @deprecated .NET gives the absolute path. Choose {@link #getFilenamePath} or {@link #getFilenameAsWritten}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public String getFilename() {
        return getFilenameAsWritten();
    }

    /** Reads a file name as it is written. */
    public String getFilenameAsWritten() {
        return read(PFSParameter::toFileName);
    }

    /** Reads a file name, and resolves it as {@link PFSParameter#toFileNamePath} does. */
    public String getFilenamePath() {
        return read(PFSParameter::toFileNamePath);
    }

    /** Reads a value of any type. Modifying the result changes the CLOB. */
    public PFSParameter getItem() {
        return read(Function.identity());
    }

    /** Whether every value has been read. */
    public boolean isEnd() {
        return next >= content.items.size();
    }

    /**
     * Goes back to the first value.
     *
     * @param clear true also removes every value from the CLOB, as it does in DHI's library
     */
    public void reset(boolean clear) {
        if (clear) {
            content.clear();
        }
        next = 0;
    }

    /** Appends {@code true} or {@code false}. */
    public void addBool(boolean value) {
        content.add(() -> ValueLiteral.ofBool(value));
    }

    /** Appends a whole number. */
    public void addInt(int value) {
        content.add(() -> ValueLiteral.ofWhole(value));
    }

    /** Appends a finite number that {@link #getFloat} reads back exactly. */
    public void addFloat(float value) {
        content.add(() -> ValueLiteral.ofFloat(value));
    }

    /** Appends a finite number that {@link #getDouble} reads back exactly. */
    public void addDouble(double value) {
        content.add(() -> ValueLiteral.ofDouble(value));
    }

    /** Appends text, which may hold commas and quotes. */
    public void addString(String value) {
        content.add(() -> ValueLiteral.ofClobString(value));
    }

    /** Appends a file name exactly as it is given. */
    public void addFilename(String value) {
        content.add(() -> ValueLiteral.ofFileName(value));
    }

    private <T> T read(Function<PFSParameter, T> conversion) {
        if (isEnd()) {
            throw content.owner.keyword.error(
                    "the CLOB in " + content.owner.place() + " has only " + content.items.size() + " values");
        }
        T value = conversion.apply(content.items.get(next));
        next++;
        return value;
    }
}
