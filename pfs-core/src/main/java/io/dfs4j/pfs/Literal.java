package io.dfs4j.pfs;

/** One value as it is written, quotes included. The factories throw a {@link Refusal} for what PFS cannot hold. */
record Literal(PFSToken kind, String text) {
    static final Literal UNDEFINED = new Literal(PFSToken.PAR_UNDEFINED, "");
    static final Literal EMPTY_CLOB = new Literal(PFSToken.PAR_CLOB, Words.CLOB_START + Words.CLOB_END);

    static Literal ofBool(boolean value) {
        return new Literal(value ? PFSToken.PAR_BOOL_TRUE : PFSToken.PAR_BOOL_FALSE, Boolean.toString(value));
    }

    static Literal ofWhole(long value) {
        return new Literal(PFSToken.PAR_NUMBER, Long.toString(value));
    }

    static Literal ofDouble(double value) {
        if (!Double.isFinite(value)) {
            throw new Refusal("PFS cannot hold the number " + value);
        }
        return new Literal(PFSToken.PAR_FLOAT, Double.toString(value));
    }

    static Literal ofFloat(float value) {
        String text = Float.toString(value);
        // A reader that goes through a double rounds twice, which moves a very few floats.
        boolean survives = Float.isFinite(value) && (float) Double.parseDouble(text) == value;
        return survives ? new Literal(PFSToken.PAR_FLOAT, text) : ofDouble(value);
    }

    static Literal ofString(String value) {
        String text = quote(value, "'");
        if (Words.isClob(text.toCharArray(), 0, text.length())) {
            throw new Refusal("the string " + Refusal.excerpt(value) + " would be read back as a CLOB");
        }
        return new Literal(PFSToken.PAR_STRING, text);
    }

    static Literal ofClobString(String value) {
        return new Literal(PFSToken.PAR_STRING, quote(value, "\""));
    }

    static Literal ofFileName(String value) {
        if (value.chars().anyMatch(c -> c == '|' || c == '\n' || c == '\r')) {
            throw new Refusal("a file name cannot hold | or a line end: " + Refusal.excerpt(value));
        }
        return new Literal(PFSToken.PAR_FILENAME, "|" + checkText(value) + "|");
    }

    /** The value without its quotes, and with doubled quotes made single. */
    String value() {
        if (isNumber()) {
            return text.replace(" ", "").replace("\t", "");
        }
        if (!isQuoted()) {
            return text;
        }
        String quote = text.substring(0, 1);
        String inner = text.substring(1, text.length() - 1);
        return kind == PFSToken.PAR_FILENAME ? inner : inner.replace(quote + quote, quote);
    }

    boolean isNumber() {
        return kind == PFSToken.PAR_NUMBER || kind == PFSToken.PAR_FLOAT;
    }

    boolean isQuoted() {
        return !text.isEmpty() && "'\"|".indexOf(text.charAt(0)) >= 0;
    }

    /** For an error message: "the number 2.5". */
    String describe() {
        String excerpt = Refusal.excerpt(text);
        return switch (kind) {
            case PAR_UNDEFINED -> "no value (it is undefined)";
            case PAR_BOOL_TRUE, PAR_BOOL_FALSE -> "the boolean " + excerpt;
            case PAR_NUMBER, PAR_FLOAT -> "the number " + excerpt;
            case PAR_FILENAME -> "the file name " + excerpt;
            case PAR_CLOB -> "the CLOB " + excerpt;
            default -> (isQuoted() ? "the string " : "the bare word ") + excerpt;
        };
    }

    private static String quote(String value, String quote) {
        return quote + checkText(value).replace(quote, quote + quote) + quote;
    }

    /** DHI's parser ends a string at NUL, and no encoding has half a surrogate pair. */
    private static String checkText(String value) {
        if (value.codePoints().anyMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE)) {
            throw new Refusal("PFS text cannot hold NUL or half a surrogate pair: " + Refusal.excerpt(value));
        }
        return value;
    }
}
