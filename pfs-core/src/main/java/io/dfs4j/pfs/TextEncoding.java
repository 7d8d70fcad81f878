package io.dfs4j.pfs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * How a file's text and bytes map to each other.
 *
 * @param marked whether the file starts with a byte-order mark
 * @param settled false for plain ASCII and for text with no file, which leave the choice to the moment of saving
 */
record TextEncoding(Charset charset, boolean marked, boolean settled) {
    static final char BYTE_ORDER_MARK = 0xFEFF;
    static final TextEncoding UNSETTLED = new TextEncoding(US_ASCII, false, false);

    /** The mark of UTF-32LE starts with that of UTF-16LE, so it comes first. */
    private static final List<Charset> UNICODE =
            List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

    /** Reads as much of {@code in} as it takes, in constant memory, and leaves it open. */
    static TextEncoding detect(InputStream in, @Nullable Charset given) throws IOException {
        byte[] head = in.readNBytes(4);
        for (Charset charset : UNICODE) {
            byte[] mark = mark(charset);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return new TextEncoding(charset, true, true);
            }
        }
        // PFS text starts with ASCII, so a zero among the first two bytes is half a UTF-16 character.
        if (head.length >= 2 && (head[0] == 0) != (head[1] == 0)) {
            return new TextEncoding(head[0] == 0 ? UTF_16BE : UTF_16LE, false, true);
        }
        if (given != null) {
            return new TextEncoding(given.equals(Windows1252.STANDARD) ? Windows1252.LOSSLESS : given, false, true);
        }
        byte[] block = Arrays.copyOf(head, 16_384);
        for (int count = head.length; count >= 0; count = in.read(block)) {
            if (!isAscii(block, count)) {
                boolean utf8 = isUtf8(block, count, in);
                return new TextEncoding(utf8 ? UTF_8 : Windows1252.LOSSLESS, false, true);
            }
        }
        return UNSETTLED;
    }

    int markLength() {
        return marked ? mark(charset).length : 0;
    }

    /** Throws a {@link TextRefusal} if {@code text} could not be saved. */
    void checkHolds(String text) {
        if (settled && !charset.newEncoder().canEncode(text)) {
            throw new TextRefusal("the file's encoding, " + charset + ", cannot hold " + TextRefusal.excerpt(text));
        }
    }

    byte[] encode(String text, Object file) throws IOException {
        if (settled) {
            return bytes(charset, marked ? BYTE_ORDER_MARK + text : text);
        }
        if (Windows1252.LOSSLESS.newEncoder().canEncode(text)) {
            byte[] bytes = bytes(Windows1252.LOSSLESS, text);
            // A few strings in Windows-1252 are valid UTF-8 too, and would come back as other text.
            if (!UNICODE.contains(detect(new ByteArrayInputStream(bytes), null).charset)) {
                return bytes;
            }
        }
        LoggerFactory.getLogger(PFSFile.class)
                .warn("{} is saved as UTF-8, since its text would not survive in Windows-1252", file);
        return bytes(UTF_8, text);
    }

    private static byte[] bytes(Charset charset, String text) throws CharacterCodingException {
        ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(text.toCharArray()));
        byte[] array = new byte[bytes.remaining()];
        bytes.get(array);
        return array;
    }

    private static byte[] mark(Charset charset) {
        return String.valueOf(BYTE_ORDER_MARK).getBytes(charset);
    }

    private static boolean isAscii(byte[] bytes, int count) {
        int bits = 0;
        for (int i = 0; i < count; i++) {
            bits |= bytes[i];
        }
        return bits >= 0;
    }

    private static boolean isUtf8(byte[] block, int count, InputStream rest) throws IOException {
        PushbackInputStream whole = new PushbackInputStream(rest, count);
        whole.unread(block, 0, count);
        Reader text = new InputStreamReader(whole, UTF_8.newDecoder());
        try {
            text.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
