package io.dfs4j.formats.internal.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;

/** Adds a last line to a text. FastCSV ends an open quote at the end of its input without a word; this line shows it. */
final class EndMarkedReader extends Reader {
    /** Half a surrogate pair, which no decoder gives. */
    static final String MARK = "\uDFFF\uDFFF";

    private final Reader text;
    private final Reader end = new StringReader("\n" + MARK);

    EndMarkedReader(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = text.read(into, offset, length);
        return count >= 0 ? count : end.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
