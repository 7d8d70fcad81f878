package io.dfs4j.dfs.internal.codec;

import static io.dfs4j.dfs.internal.text.CodePages.WINDOWS_1252;

import java.nio.charset.Charset;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Header strings: bytes in a code page, closed by a NUL. */
public final class HeaderText {
    /** Windows reads the five bytes that the code page leaves out as themselves, and so names keep every byte. */
    private static final String TABLE = table();

    private HeaderText() {}

    private static String table() {
        byte[] all = new byte[256];
        for (int i = 0; i < all.length; i++) {
            all[i] = (byte) i;
        }
        char[] chars = new String(all, WINDOWS_1252).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            chars[i] = chars[i] == '\uFFFD' ? (char) i : chars[i];
        }
        return new String(chars);
    }

    public static String decode(byte[] bytes, Charset charset) {
        int length = 0;
        while (length < bytes.length && bytes[length] != 0) {
            length++;
        }
        if (!charset.equals(WINDOWS_1252)) {
            return new String(bytes, 0, length, charset);
        }
        char[] chars = new char[length];
        for (int i = 0; i < length; i++) {
            chars[i] = TABLE.charAt(bytes[i] & 0xFF);
        }
        return new String(chars);
    }

    public static byte[] encode(String text, Charset charset) {
        String problem = problem(text, charset);
        if (problem != null) {
            throw new IllegalArgumentException(problem);
        }
        if (!charset.equals(WINDOWS_1252)) {
            return (text + '\0').getBytes(charset);
        }
        byte[] bytes = new byte[text.length() + 1];
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            bytes[i] = (byte) (c < 0x80 ? c : TABLE.indexOf(c));
        }
        return bytes;
    }

    /** Why a text cannot be stored, or null if it can. */
    public static @Nullable String problem(String text, Charset charset) {
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            int c = text.codePointAt(i);
            if (c == 0) {
                return "\"" + text.replace('\0', ' ') + "\" holds a NUL character, which ends a string in a DFS file";
            }
            if (c >= 0x80 && !canEncode(c, charset)) {
                return String.format(
                        Locale.ROOT,
                        "\"%s\" holds '%s' (U+%04X), which the file's encoding %s lacks; set another charset",
                        text,
                        Character.toString(c),
                        c,
                        charset.name());
            }
        }
        return null;
    }

    private static boolean canEncode(int c, Charset charset) {
        return charset.equals(WINDOWS_1252)
                ? TABLE.indexOf(c) >= 0
                : charset.newEncoder().canEncode(Character.toString(c));
    }
}
