package io.dfs4j.pfs;

/** Bad text or a bad value, found by code that knows neither file nor section. The caller that does adds them. */
final class TextRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int EXCERPT = 60;

    final String reason;
    final int line;
    final int column;

    TextRefusal(String reason) {
        this(reason, 0, 0);
    }

    TextRefusal(String reason, int line, int column) {
        super(reason, null, false, false);
        this.reason = reason;
        this.line = line;
        this.column = column;
    }

    /** The start of some text, safe to print on one line. */
    static String excerpt(String text) {
        StringBuilder shown = new StringBuilder();
        text.codePoints().limit(EXCERPT).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? '?' : c));
        return shown.length() < text.length() ? shown + "..." : shown.toString();
    }
}
