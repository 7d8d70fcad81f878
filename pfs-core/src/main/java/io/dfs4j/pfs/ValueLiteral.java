package io.dfs4j.pfs;

/** One value as it is written, quotes included. The factories throw a {@link TextRefusal} for what PFS cannot hold. */
record ValueLiteral(PFSToken kind, String text) {
    static final ValueLiteral UNDEFINED = new ValueLiteral(PFSToken.PAR_UNDEFINED, "");
    static final ValueLiteral EMPTY_CLOB =
            new ValueLiteral(PFSToken.PAR_CLOB, WordKinds.CLOB_START + WordKinds.CLOB_END);

    static ValueLiteral ofBool(boolean value) {
        return new ValueLiteral(value ? PFSToken.PAR_BOOL_TRUE : PFSToken.PAR_BOOL_FALSE, Boolean.toString(value));
    }

    static ValueLiteral ofWhole(long value) {
        return new ValueLiteral(PFSToken.PAR_NUMBER, Long.toString(value));
    }

    static ValueLiteral ofDouble(double value) {
        if (!Double.isFinite(value)) {
            throw new TextRefusal("PFS cannot hold the number " + value);
        }
        return new ValueLiteral(PFSToken.PAR_FLOAT, Double.toString(value));
    }

    static ValueLiteral ofFloat(float value) {
        String text = Float.toString(value);
        // A reader that goes through a double rounds twice, which moves a very few floats.
        boolean survives = Float.isFinite(value) && (float) Double.parseDouble(text) == value;
        return survives ? new ValueLiteral(PFSToken.PAR_FLOAT, text) : ofDouble(value);
    }

    static ValueLiteral ofString(String value) {
        String text = quote(value, "'");
        if (WordKinds.isClob(text.toCharArray(), 0, text.length())) {
            throw new TextRefusal("the string " + TextRefusal.excerpt(value) + " would be read back as a CLOB");
        }
        return new ValueLiteral(PFSToken.PAR_STRING, text);
    }

    static ValueLiteral ofClobString(String value) {
        return new ValueLiteral(PFSToken.PAR_STRING, quote(value, "\""));
    }

    static ValueLiteral ofFileName(String value) {
        if (value.chars().anyMatch(c -> c == '|' || c == '\n' || c == '\r')) {
            throw new TextRefusal("a file name cannot hold | or a line end: " + TextRefusal.excerpt(value));
        }
        return new ValueLiteral(PFSToken.PAR_FILENAME, "|" + checkText(value) + "|");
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
        String excerpt = TextRefusal.excerpt(text);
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
            throw new TextRefusal("PFS text cannot hold NUL or half a surrogate pair: " + TextRefusal.excerpt(value));
        }
        return value;
    }
}
