package io.dfs4j.dfs;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Stores text as the values of a byte item. With UTF-8, any text reads the same on any computer, unlike a title or an
 * item name, which is in a code page.
 *
 * <pre>{@code
 * builder.addStaticItem("Note", DfsStrings.toBytes("Øresund"));
 * String note = DfsStrings.fromBytes((byte[]) file.readStaticItem(1).getData());
 * }</pre>
 *
 * <p>Text that a charset cannot hold, and bytes that are no text in it, are an {@link IllegalArgumentException}:
 * nothing is replaced.
 */
public final class DfsStrings {
    private DfsStrings() {}

    /** {@return text in UTF-8} Empty text gives one zero, since an item needs a value. */
    public static byte[] toBytes(String text) {
        return toBytes(text, StandardCharsets.UTF_8);
    }

    /** {@return text in a charset that has no zero bytes, such as a Windows code page} */
    public static byte[] toBytes(String text, Charset charset) {
        byte[] bytes = text.getBytes(charset);
        if (!charset.newEncoder().canEncode(text) || length(bytes) < bytes.length) {
            throw new IllegalArgumentException(
                    "The text has a character that " + charset + " cannot hold, or would store with a zero byte");
        }
        return bytes.length == 0 ? new byte[1] : bytes;
    }

    /** {@return text in UTF-8, padded with zeros to the size of a dynamic item} Longer text is refused. */
    public static byte[] toBytes(String text, int length) {
        byte[] bytes = toBytes(text);
        if (bytes.length > length) {
            throw new IllegalArgumentException("The text takes " + bytes.length + " bytes, but must fit in " + length);
        }
        return Arrays.copyOf(bytes, length);
    }

    /** {@return the UTF-8 text up to the first zero, or to the end} */
    public static String fromBytes(byte[] bytes) {
        return fromBytes(bytes, StandardCharsets.UTF_8);
    }

    /** {@return the text up to the first zero, or to the end} MIKE's own tools write the code page of their computer. */
    public static String fromBytes(byte[] bytes, Charset charset) {
        ByteBuffer input = ByteBuffer.wrap(bytes, 0, length(bytes));
        try {
            return charset.newDecoder().decode(input).toString();
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException("Byte " + input.position() + " is no text in " + charset, e);
        }
    }

    private static int length(byte[] bytes) {
        return IntStream.range(0, bytes.length)
                .filter(i -> bytes[i] == 0)
                .findFirst()
                .orElse(bytes.length);
    }
}
