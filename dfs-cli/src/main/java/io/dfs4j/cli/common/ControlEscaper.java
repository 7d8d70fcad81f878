package io.dfs4j.cli.common;

import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;

/**
 * Spells out the control characters that would steer a terminal, all but tabs and line ends. They are spelt as JSON
 * spells them, so that JSON keeps its meaning.
 */
final class ControlEscaper extends Writer {
    private final Writer target;

    /** A carriage return is a line end only before a line feed. Alone, it lets text overwrite the line. */
    private boolean heldReturn;

    ControlEscaper(Writer target) {
        this.target = target;
    }

    @Override
    public void write(char[] text, int offset, int length) throws IOException {
        StringBuilder shown = new StringBuilder(length);
        for (int i = offset; i < offset + length; i++) {
            char next = text[i];
            if (heldReturn) {
                shown.append(next == '\n' ? "\r" : spelt('\r'));
            }
            heldReturn = next == '\r';
            if (next == '\n' || next == '\t' || !Character.isISOControl(next)) {
                shown.append(next);
            } else if (!heldReturn) {
                shown.append(spelt(next));
            }
        }
        target.write(shown.toString());
    }

    private static String spelt(char control) {
        return "\\u" + HexFormat.of().toHexDigits(control);
    }

    @Override
    public void flush() throws IOException {
        target.flush();
    }

    @Override
    public void close() throws IOException {
        target.close();
    }
}
