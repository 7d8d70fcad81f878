package io.dfs4j.formats.internal.csv;

import io.dfs4j.dfs.model.DfsException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Tells the encoding of a text file, where its bytes do. */
public final class TextEncodings {
    private TextEncodings() {}

    /** The encoding that a byte-order mark declares, or that the zero bytes of UTF-16 give away. */
    public static Optional<Charset> marked(Path file) throws IOException {
        String head;
        try (InputStream in = Files.newInputStream(file)) {
            head = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
        }
        if (head.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw new DfsException(file + " is an xls workbook, or one with a password; save the sheet as xlsx or CSV");
        }
        if (head.startsWith("\u00EF\u00BB\u00BF")) {
            return Optional.of(StandardCharsets.UTF_8);
        } else if (head.startsWith("\u00FF\u00FE\0\0")) {
            return Optional.of(Charset.forName("UTF-32LE"));
        } else if (head.startsWith("\0\0\u00FE\u00FF")) {
            return Optional.of(Charset.forName("UTF-32BE"));
        } else if (head.startsWith("\u00FF\u00FE") || isAsciiInPairs(head, 1)) {
            return Optional.of(StandardCharsets.UTF_16LE);
        } else if (head.startsWith("\u00FE\u00FF") || isAsciiInPairs(head, 0)) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static boolean isAsciiInPairs(String head, int zeroAt) {
        int pairs = 0;
        for (int i = 0; i + 1 < head.length(); i += 2) {
            pairs += head.charAt(i + zeroAt) == 0 && head.charAt(i + 1 - zeroAt) != 0 ? 1 : 0;
        }
        return pairs > head.length() / 4;
    }

    public static boolean isUtf8(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
