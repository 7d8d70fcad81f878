package io.dfs4j.pfs;

/** The kinds of token in PFS text. Those that start with {@code PAR_} also tell how a parameter is written. */
public enum PFSToken {
    /** No text is left. */
    PFS_EOF,
    /** {@code [Name]}, which opens a target or a section. */
    SECTION,
    /** {@code EndSect}. */
    END_SECTION,
    /** {@code Name =}. At least one parameter follows. */
    KEY_WORD,
    /** Nothing, where a value could stand. */
    PAR_UNDEFINED,
    /** {@code true}, in any letter case. */
    PAR_BOOL_TRUE,
    /** {@code false}, in any letter case. */
    PAR_BOOL_FALSE,
    /** A number with no point and no exponent. It may pass 32 bits. */
    PAR_NUMBER,
    /** A number with a point or an exponent. */
    PAR_FLOAT,
    /** {@code 'text'}, and also {@code "text"}, {@code #text#} and a bare word. */
    PAR_STRING,
    /** {@code '<CLOB:1,2,3>'}: many values in one parameter. */
    PAR_CLOB,
    /** {@code |name|}. */
    PAR_FILENAME;

    /** The same token as {@link #KEY_WORD}, spelled as one word. */
    public static final PFSToken KEYWORD = KEY_WORD;
}
