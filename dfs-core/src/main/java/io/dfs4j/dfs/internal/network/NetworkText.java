package io.dfs4j.dfs.internal.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dfs4j.dfs.internal.codec.HeaderText;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The text of a network file: UTF-8 where it is valid and the code page otherwise, and lists in one byte item. */
public final class NetworkText {
    /** Version 1.1 puts this before each entry, and has no quotes. */
    private static final String OLD_SEPARATOR = "_;_";
    /** An item needs a byte, so DHI's library writes this for a list of one null, and demands the item. */
    private static final String ONE_NULL = "-";

    private NetworkText() {}

    /** The text up to the first NUL. */
    static String decode(byte[] bytes, Charset codePage) {
        int length = 0;
        while (length < bytes.length && bytes[length] != 0) {
            length++;
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString();
        } catch (CharacterCodingException e) {
            return HeaderText.decode(bytes, codePage);
        }
    }

    /** What an item's name says, given the name as the header decodes it. MIKE 1D writes UTF-8 even there. */
    public static String fromHeader(String name, Charset codePage) {
        return HeaderText.problem(name, codePage) == null ? decode(HeaderText.encode(name, codePage), codePage) : name;
    }

    /** The name that the header must be given, so that it holds this one in UTF-8. */
    static String toHeader(String name, Charset codePage) {
        return HeaderText.decode(name.getBytes(UTF_8), codePage);
    }

    /** The entries of a list, or null if its quotes are out of place. */
    static @Nullable List<@Nullable String> split(String text, boolean old) {
        List<@Nullable String> entries = new ArrayList<>();
        if (text.equals(ONE_NULL)) {
            entries.add(null);
            return entries;
        }
        if (old) {
            String[] parts = text.split(OLD_SEPARATOR, -1);
            entries.addAll(Arrays.asList(parts).subList(1, parts.length));
            return parts[0].isEmpty() ? entries : null;
        }
        for (int at = 0; at <= text.length(); at++) {
            if (at == text.length() || text.charAt(at) == ';') {
                entries.add(null);
                continue;
            }
            int close = closingQuote(text, at);
            if (close < 0 || (close + 1 < text.length() && text.charAt(close + 1) != ';')) {
                return null;
            }
            entries.add(text.substring(at + 1, close).replace("\"\"", "\""));
            at = close + 1;
        }
        return entries;
    }

    private static int closingQuote(String text, int open) {
        int at = text.charAt(open) == '"' ? text.indexOf('"', open + 1) : -1;
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        return at;
    }

    static byte[] join(List<@Nullable String> entries, boolean old) {
        String text = entries.stream()
                .map(entry -> old ? OLD_SEPARATOR + plain(entry) : quoted(entry))
                .collect(Collectors.joining(old ? "" : ";"));
        return (text.isEmpty() ? ONE_NULL : text).getBytes(UTF_8);
    }

    /** The old form cannot escape its separator, which would shift every later entry. */
    private static String plain(@Nullable String entry) {
        return Objects.requireNonNullElse(entry, "").replace("_;", "_,");
    }

    private static String quoted(@Nullable String entry) {
        return entry == null ? "" : '"' + entry.replace("\"", "\"\"") + '"';
    }
}
