package io.dfs4j.pfs;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;

/**
 * Windows-1252 as Windows has it. The JDK's charset loses the five unassigned bytes; here they stand for the control
 * characters of the same number, so text in any other code page is at least saved unchanged.
 */
final class Windows1252 extends Charset {
    static final Charset STANDARD = Charset.forName("windows-1252");
    static final Charset LOSSLESS = new Windows1252();

    private static final char REPLACEMENT = 0xFFFD;
    private static final String CHARS = table();

    private Windows1252() {
        super(STANDARD.name(), null);
    }

    private static String table() {
        StringBuilder table = new StringBuilder();
        for (int b = 0; b < 256; b++) {
            char c = new String(new byte[] {(byte) b}, STANDARD).charAt(0);
            table.append(c == REPLACEMENT ? (char) b : c);
        }
        return table.toString();
    }

    @Override
    public boolean contains(Charset other) {
        return STANDARD.contains(other);
    }

    @Override
    public CharsetDecoder newDecoder() {
        return new CharsetDecoder(this, 1, 1) {
            @Override
            protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                while (in.hasRemaining() && out.hasRemaining()) {
                    out.put(CHARS.charAt(in.get() & 0xFF));
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }

    @Override
    public CharsetEncoder newEncoder() {
        return new CharsetEncoder(this, 1, 1) {
            @Override
            protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
                while (in.hasRemaining() && out.hasRemaining()) {
                    char c = in.get(in.position());
                    int b = c < 0x80 ? c : CHARS.indexOf(c);
                    if (b < 0) {
                        return CoderResult.unmappableForLength(1);
                    }
                    out.put((byte) b);
                    in.position(in.position() + 1);
                }
                return in.hasRemaining() ? CoderResult.OVERFLOW : CoderResult.UNDERFLOW;
            }
        };
    }
}
