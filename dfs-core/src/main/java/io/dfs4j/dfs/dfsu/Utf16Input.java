package io.dfs4j.dfs.dfsu;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** UTF-16 text, as Windows tools save "Unicode", seen as UTF-8. */
final class Utf16Input extends InputStream {
    private final Reader text;
    private final char[] chars = new char[8192];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    private Utf16Input(InputStream bytes) {
        text = new InputStreamReader(bytes, StandardCharsets.UTF_16);
    }

    /** The text of a stream in single bytes, with no byte-order mark. */
    static InputStream unmarked(InputStream stream) throws IOException {
        PushbackInputStream in = new PushbackInputStream(stream, 3);
        byte[] head = in.readNBytes(3);
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (!start.equals("\u00EF\u00BB\u00BF")) {
            in.unread(head);
        }
        return start.startsWith("\u00FF\u00FE") || start.startsWith("\u00FE\u00FF") ? new Utf16Input(in) : in;
    }

    private boolean fill() throws IOException {
        if (!pending.hasRemaining()) {
            int count = text.read(chars);
            pending = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, Math.max(0, count)));
        }
        return pending.hasRemaining();
    }

    @Override
    public int read() throws IOException {
        return fill() ? pending.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(into, offset, count);
        return count;
    }
}
