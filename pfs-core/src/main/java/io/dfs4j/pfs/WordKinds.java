package io.dfs4j.pfs;

/** Tells what a run of characters is, without making a string of it. Ranges are {@code from} up to {@code to}. */
final class WordKinds {
    static final String CLOB_START = "'<CLOB:";
    static final String CLOB_END = ">'";

    private WordKinds() {}

    /** The kind of an unquoted word. */
    static PFSToken kind(char[] text, int from, int to) {
        if (!isLetter(text[from])) {
            return numberKind(text, from, to);
        }
        int length = to - from;
        if (length == 4 && startsWith(text, from, "TRUE")) {
            return PFSToken.PAR_BOOL_TRUE;
        }
        if (length == 5 && startsWith(text, from, "FALSE")) {
            return PFSToken.PAR_BOOL_FALSE;
        }
        return length == 7 && startsWith(text, from, "ENDSECT") ? PFSToken.END_SECTION : PFSToken.PAR_STRING;
    }

    /** Whether a quoted string, quotes included, is a CLOB. */
    static boolean isClob(char[] text, int from, int to) {
        return to - from >= CLOB_START.length() + CLOB_END.length()
                && text[to - CLOB_END.length()] == '>'
                && startsWith(text, from, CLOB_START);
    }

    /** Returns a name that DHI's parser accepts for a section or a keyword, or throws a {@link TextRefusal}. */
    static String checkName(String name) {
        char[] text = name.toCharArray();
        if (!hasNameCharacters(text, 0, text.length) || kind(text, 0, text.length) != PFSToken.PAR_STRING) {
            throw new TextRefusal(
                    "'" + TextRefusal.excerpt(name) + "' is not a PFS name: a name starts with a letter, goes on"
                            + " with ASCII letters, digits and _, and is not true, false or EndSect");
        }
        return name;
    }

    static boolean hasNameCharacters(char[] text, int from, int to) {
        for (int i = from; i < to; i++) {
            char c = text[i];
            if (!isLetter(c) && (i == from || !(isDigit(c) || c == '_'))) {
                return false;
            }
        }
        return to > from;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static PFSToken numberKind(char[] text, int from, int to) {
        int start = skipSign(text, from, to);
        while (start < to && (text[start] == ' ' || text[start] == '\t')) {
            start++;
        }
        int i = skipDigits(text, start, to);
        int digits = i - start;
        if (i == to) {
            return digits > 0 ? PFSToken.PAR_NUMBER : PFSToken.PAR_STRING;
        }
        if (text[i] == '.') {
            int fraction = i + 1;
            i = skipDigits(text, fraction, to);
            digits += i - fraction;
        }
        if (i < to && (text[i] == 'e' || text[i] == 'E')) {
            int exponent = skipSign(text, i + 1, to);
            i = skipDigits(text, exponent, to);
            if (i == exponent) {
                return PFSToken.PAR_STRING;
            }
        }
        return i == to && digits > 0 ? PFSToken.PAR_FLOAT : PFSToken.PAR_STRING;
    }

    private static int skipSign(char[] text, int from, int to) {
        return from < to && (text[from] == '-' || text[from] == '+') ? from + 1 : from;
    }

    private static int skipDigits(char[] text, int from, int to) {
        int i = from;
        while (i < to && isDigit(text[i])) {
            i++;
        }
        return i;
    }

    private static boolean startsWith(char[] text, int from, String upperCase) {
        for (int i = 0; i < upperCase.length(); i++) {
            char c = text[from + i];
            if ((c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c) != upperCase.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
