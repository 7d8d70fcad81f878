package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.internal.text.CodePages;
import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** The lines and numbers of a mesh file. Its buffer holds whole lines, so a line end stops every loop over a field. */
final class MeshScanner {
    static final int LONGEST_LINE = 1 << 16;

    private final String name;
    private final InputStream in;
    /** With room for the end of the longest line, and for one that a last line lacks. */
    private final byte[] text = new byte[LONGEST_LINE + 2];

    private int at;
    private int wholeLines;
    private int filled;
    private long line = 1;
    private boolean afterReturn;
    private boolean unfinished;

    MeshScanner(String name, InputStream in) {
        this.name = name;
        this.in = in;
    }

    DfsException error(String cause) {
        return new DfsException(place() + ": " + cause);
    }

    String place() {
        return name + ", line " + line;
    }

    /** Whether this line is the last and has no line end, as in a file that was cut. */
    boolean isUnfinished() {
        return unfinished;
    }

    /** From the end of a line, goes to the first field of the next that has any. False at the end of the file. */
    boolean nextLine() throws IOException {
        while (at < wholeLines || refill()) {
            byte c = text[at];
            if (c == '\r' || c == '\n') {
                line += (c == '\n' && afterReturn) || unfinished ? 0 : 1;
            } else if (!isBlank(c)) {
                afterReturn = false;
                return true;
            }
            afterReturn = c == '\r';
            at++;
        }
        return false;
    }

    private boolean refill() throws IOException {
        filled -= at;
        System.arraycopy(text, at, text, 0, filled);
        at = 0;
        filled += in.readNBytes(text, filled, LONGEST_LINE + 1 - filled);
        wholeLines = filled;
        while (wholeLines > 0 && !isLineEnd(text[wholeLines - 1])) {
            wholeLines--;
        }
        if (wholeLines == 0 && filled > 0) {
            if (filled > LONGEST_LINE) {
                throw error("the line is longer than " + LONGEST_LINE + " bytes, so this is no mesh file");
            }
            text[filled++] = '\n';
            wholeLines = filled;
            unfinished = true;
        }
        return wholeLines > 0;
    }

    /** Ctrl-Z counts as a blank, since old DOS tools end a file with it. */
    private static boolean isBlank(byte c) {
        return c == ' ' || c == '\t' || c == 0x1A;
    }

    private static boolean isLineEnd(byte c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isDigit(byte c) {
        return c >= '0' && c <= '9';
    }

    private boolean endsField(int position) {
        return isBlank(text[position]) || isLineEnd(text[position]);
    }

    /** Goes to the next field of this line, if it has one. */
    boolean hasField() {
        int i = at;
        while (isBlank(text[i])) {
            i++;
        }
        at = i;
        return !isLineEnd(text[i]);
    }

    /** Whether the next field is made of digits alone. */
    boolean hasCount() {
        if (!hasField()) {
            return false;
        }
        int i = at;
        while (isDigit(text[i])) {
            i++;
        }
        return endsField(i);
    }

    void endLine(String what) {
        if (hasField()) {
            throw unexpected("the end of the line after " + what);
        }
    }

    DfsException unexpected(String what) {
        int end = at;
        while (!endsField(end) && end - at < 40) {
            end++;
        }
        String found = new String(text, at, end - at, CodePages.WINDOWS_1252).replaceAll("\\p{Cntrl}", "?");
        return error("expected " + what + ", but " + (found.isEmpty() ? "the line ends" : "found \"" + found + "\""));
    }

    private int afterSign(int position) {
        return text[position] == '-' || text[position] == '+' ? position + 1 : position;
    }

    int wholeNumber(String what) {
        hasField();
        int first = afterSign(at);
        int i = first;
        long value = 0;
        while (isDigit(text[i]) && value <= Integer.MAX_VALUE) {
            value = 10 * value + (text[i++] - '0');
        }
        value = text[at] == '-' ? -value : value;
        if (i == first || !endsField(i) || value != (int) value) {
            throw unexpected(what + " as a whole number");
        }
        at = i;
        return (int) value;
    }

    double number(String what) {
        hasField();
        int first = afterSign(at);
        int i = first;
        long digits = 0;
        int tens = 0;
        for (; isDigit(text[i]); i++) {
            if (digits < DecimalParser.FULL) {
                digits = 10 * digits + (text[i] - '0');
            } else {
                tens++;
            }
        }
        boolean point = text[i] == '.';
        for (i += point ? 1 : 0; isDigit(text[i]); i++) {
            if (digits < DecimalParser.FULL) {
                digits = 10 * digits + (text[i] - '0');
                tens--;
            }
        }
        boolean valid = i - first > (point ? 1 : 0);
        // Fortran writes the exponent of a double with a D.
        if ((text[i] | 0x20) == 'e' || (text[i] | 0x20) == 'd') {
            boolean negative = text[i + 1] == '-';
            i = afterSign(i + 1);
            valid &= isDigit(text[i]);
            int exponent = 0;
            for (; isDigit(text[i]); i++) {
                exponent = Math.min(10 * exponent + (text[i] - '0'), 10 * LONGEST_LINE);
            }
            tens += negative ? -exponent : exponent;
        }
        double value = valid && endsField(i) ? exact(digits, tens, first, i) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw unexpected(what + " as a finite number with a decimal point");
        }
        value = text[at] == '-' ? -value : value;
        at = i;
        return value;
    }

    private double exact(long digits, int tens, int from, int to) {
        double value = DecimalParser.nearest(digits, tens);
        return Double.isNaN(value)
                ? Double.parseDouble(new String(text, from, to - from, StandardCharsets.US_ASCII)
                        .replace('d', 'e')
                        .replace('D', 'e'))
                : value;
    }

    /** The rest of the line: UTF-8 if it is valid as that, and else Windows-1252. */
    String rest() {
        hasField();
        int start = at;
        while (!isLineEnd(text[at])) {
            at++;
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(text, start, at - start))
                    .toString()
                    .strip();
        } catch (CharacterCodingException e) {
            return new String(text, start, at - start, CodePages.WINDOWS_1252).strip();
        }
    }
}
