package io.dfs4j.pfs;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One value of a keyword, or of a CLOB.
 *
 * <p>Each {@code to…} method throws a {@link PFSException} that names the keyword and what it holds, unless the
 * matching {@code is…} method is true. Each {@code modify…} method replaces the value, whatever its type was, and leaves
 * all other text of the file alone. It throws for a value that PFS or the file's encoding cannot hold.
 */
public final class PFSParameter {
    final PFSKeyword keyword;
    /** The text between the equals sign or the previous value and this one, comma included. */
    String lead;

    boolean deleted;

    /** The CLOB that this is an item of. */
    private final @Nullable ClobContent container;

    private ValueLiteral literal;
    private @Nullable ClobContent content;
    private @Nullable PFSClob sharedCursor;
    private int numberHint;

    PFSParameter(PFSKeyword keyword, @Nullable ClobContent container, String lead, ValueLiteral literal) {
        this.keyword = keyword;
        this.container = container;
        this.lead = lead;
        this.literal = literal;
    }

    /** How the value is written: one of the {@code PAR_} tokens. Unlike {@link #isInt}, it tells 2 from 2.0. */
    public PFSToken getToken() {
        return literal.kind();
    }

    /** Whether nothing is written here, as between two commas. */
    public boolean isUndefined() {
        return getToken() == PFSToken.PAR_UNDEFINED;
    }

    /** Whether this is {@code true} or {@code false}. The numbers 0 and 1 are not. */
    public boolean isBool() {
        return getToken() == PFSToken.PAR_BOOL_TRUE || getToken() == PFSToken.PAR_BOOL_FALSE;
    }

    /** Whether this is a number whose value an {@code int} holds exactly, such as 2, 2.0 or 1e3. */
    public boolean isInt() {
        if (!isDouble()) {
            return false;
        }
        double value = toDouble();
        return (int) value == value;
    }

    /** Whether this is a number, whole or not. */
    public boolean isDouble() {
        return literal.isNumber();
    }

    /** Whether this is a number within the range of a {@code float}. */
    public boolean isSingle() {
        return isDouble() && Float.isFinite(Float.parseFloat(literal.value()));
    }

    /** Whether this is quoted text or a bare word. File names and CLOBs are not strings. */
    public boolean isString() {
        return getToken() == PFSToken.PAR_STRING;
    }

    /** Whether this is written between bars. */
    public boolean isFilename() {
        return getToken() == PFSToken.PAR_FILENAME;
    }

    /** Whether this is written as {@code '<CLOB:…>'}. */
    public boolean isClob() {
        return getToken() == PFSToken.PAR_CLOB;
    }

    /** The truth value. As in .NET, a whole number will do too: 0 is false, and any other is true. */
    public boolean toBoolean() {
        return isInt() ? toInt() != 0 : toTrueOrFalse();
    }

    boolean toTrueOrFalse() {
        expect(isBool(), "a boolean");
        return getToken() == PFSToken.PAR_BOOL_TRUE;
    }

    /** The whole number. It is never rounded or cut to fit. */
    public int toInt() {
        expect(isInt(), "an integer of 32 bits");
        return (int) toDouble();
    }

    /** The nearest double, or an infinity for a number past the largest. */
    public double toDouble() {
        expect(isDouble(), "a number");
        return Double.parseDouble(literal.value());
    }

    /** The nearest float. */
    public float toSingle() {
        expect(isSingle(), "a number in the range of a float");
        return Float.parseFloat(literal.value());
    }

    /** The text without its quotes. Line ends in it are those of the file. */
    public String toStringValue() {
        expect(isString(), "a string");
        return literal.value();
    }

    /** The file name as it is written, most often a relative Windows path. */
    public String toFileName() {
        expect(isFilename(), "a file name");
        return literal.value();
    }

    /**
     * The absolute path of the file on this system, from the folder of the PFS file. Where the disk has the name only
     * in another letter case, that spelling is given. An empty name stays empty, and outside Windows a name with a
     * drive or a share stays as it is written.
     */
    public String toFileNamePath() {
        String name = toFileName();
        return keyword.explained(() -> FileNames.resolve(keyword.document.folder(), name));
    }

    /** The name of a result file as it is written, which may be as a string or as a file name. */
    public String toResultFileName() {
        expect(isString() || isFilename(), "a string or a file name");
        return literal.value();
    }

    /** As {@link #toFileNamePath}, except that a string starts from {@link PFSFile#getResultFolderPath}. */
    public String toResultFileNamePath() {
        String name = toResultFileName();
        return isFilename()
                ? toFileNamePath()
                : keyword.explained(() -> new ResultFolders(keyword.document).file(name));
    }

    /** A new cursor at the first value of the CLOB. Its content is parsed now, and may be refused. */
    public PFSClob toClobFromStart() {
        return new PFSClob(content());
    }

    /** The one cursor that all calls of this method share, as in .NET: it goes on where the last read stopped. */
    public synchronized PFSClob toSharedClob() {
        if (sharedCursor == null) {
            sharedCursor = toClobFromStart();
        }
        return sharedCursor;
    }

    /**
     * The same as {@link #toClobFromStart}.
     *
     * @deprecated In .NET a second call goes on where the first stopped. Choose {@link #toSharedClob} or
     *     {@link #toClobFromStart}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public PFSClob toClob() {
        return toClobFromStart();
    }

    /** Stores {@code true} or {@code false}. */
    public void modifyBoolParameter(boolean value) {
        modify(() -> ValueLiteral.ofBool(value));
    }

    /** Stores a whole number. */
    public void modifyIntParameter(int value) {
        modify(() -> ValueLiteral.ofWhole(value));
    }

    /** Stores a finite number, with the digits that it takes to read it back exactly. */
    public void modifyDoubleParameter(double value) {
        modify(() -> ValueLiteral.ofDouble(value));
    }

    /** Stores text. Quotes, {@code //} and line ends stay text; NUL and the form {@code <CLOB:…>} are refused. */
    public void modifyStringParameter(String value) {
        modify(() -> container == null ? ValueLiteral.ofString(value) : ValueLiteral.ofClobString(value));
    }

    /** Stores a file name exactly as it is given. {@code |}, NUL and line ends are refused. */
    public void modifyFileNameParameter(String value) {
        modify(() -> ValueLiteral.ofFileName(value));
    }

    /** The number of this parameter in its keyword or CLOB, from 1; 0 once it is deleted. */
    public int getInstanceNo() {
        List<PFSParameter> siblings = container == null ? keyword.parameters : container.items;
        if (!equals(SiblingIndex.numbered(siblings, numberHint))) {
            for (int i = 0; i < siblings.size(); i++) {
                siblings.get(i).numberHint = i + 1;
            }
        }
        return deleted ? 0 : numberHint;
    }

    /** A value of any type as text, without quotes or bars. A number keeps its spelling; undefined is empty. */
    public String toTextAsWritten() {
        return literal().value();
    }

    /**
     * The value as .NET's {@code ToString} gives it in the invariant culture: {@code True}, {@code 2.5} for 2.50,
     * {@code 1E-05} for 0.00001, and of a CLOB only its values. Strings and file names are as written.
     *
     * @throws PFSException if the parameter is undefined
     */
    public String toNormalizedText() {
        expect(!isUndefined(), "a value");
        return NormalizedText.of(literal());
    }

    /**
     * The same as {@link #toTextAsWritten}.
     *
     * @deprecated .NET spells numbers and booleans anew. Choose {@link #toNormalizedText} or {@link #toTextAsWritten}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    @Override
    public String toString() {
        return toTextAsWritten();
    }

    synchronized ValueLiteral literal() {
        if (content != null && content.changed) {
            literal = content.toLiteral();
        }
        return literal;
    }

    synchronized ClobContent content() {
        expect(isClob(), "a CLOB");
        if (content == null) {
            content = new ClobContent(this, literal);
        }
        return content;
    }

    void checkAttached() {
        if (deleted) {
            throw keyword.error("the parameter has been deleted, so a change would never be saved");
        }
        if (container != null) {
            container.checkAttached();
        }
        keyword.checkAttached();
    }

    String place() {
        return container == null
                ? "parameter " + getInstanceNo()
                : "value " + getInstanceNo() + " of the CLOB in " + container.owner.place();
    }

    private void modify(Supplier<ValueLiteral> value) {
        checkAttached();
        ValueLiteral accepted = keyword.checkValue(value);
        if (container != null) {
            container.changed = true;
        } else if (isUndefined() && lead.isEmpty()) {
            lead = " ";
        }
        if (content != null) {
            content.replaced = true;
            content = null;
            sharedCursor = null;
        }
        literal = accepted;
    }

    private void expect(boolean holds, String wanted) {
        if (!holds) {
            throw keyword.error("expected " + wanted + ", but " + place() + " holds "
                    + literal().describe());
        }
    }
}
