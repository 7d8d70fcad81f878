package io.dfs4j.pfs;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.dfs4j.pfs.internal.FileReplacement;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gets the text of a file, whole or as a stream, without its byte-order mark, and saves it. */
final class TextFiles {
    record Text(char[] chars, TextEncoding encoding) {}

    private TextFiles() {}

    static Text read(Path file, @Nullable Charset given) {
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            PfsLimits.checkFileSize(file, size);
            byte[] bytes = readAll(in, (int) size);
            PfsLimits.checkFileSize(file, bytes.length);
            TextEncoding encoding = TextEncoding.detect(new ByteArrayInputStream(bytes), given);
            char[] chars = decode(file, bytes, encoding);
            // Some East Asian code pages have two spellings of one character.
            if (given != null && !Arrays.equals(bytes, encoding.encode(new String(chars), file))) {
                throw new PFSException(file + " would not be saved unchanged as " + given + ": give another charset");
            }
            return new Text(chars, encoding);
        } catch (IOException e) {
            throw PFSException.of("read", file, e);
        }
    }

    static Text read(Reader reader) {
        StringBuilder text = new StringBuilder();
        char[] block = new char[8192];
        try {
            for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
                PfsLimits.checkFileSize(PfsDocument.NO_FILE, (long) text.length() + count);
                text.append(block, 0, count);
            }
        } catch (IOException e) {
            throw PFSException.of("read", PfsDocument.NO_FILE, e);
        }
        boolean marked = !text.isEmpty() && text.charAt(0) == TextEncoding.BYTE_ORDER_MARK;
        char[] chars = new char[text.length() - (marked ? 1 : 0)];
        text.getChars(marked ? 1 : 0, text.length(), chars, 0);
        return new Text(chars, marked ? new TextEncoding(UTF_8, true, true) : TextEncoding.UNSETTLED);
    }

    static Reader open(Path file, @Nullable Charset given) {
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("it is not a regular file; give a pipe as a Reader");
            }
            TextEncoding encoding;
            try (InputStream in = Files.newInputStream(file)) {
                encoding = TextEncoding.detect(in, given);
            }
            InputStream in = Files.newInputStream(file);
            try {
                in.skipNBytes(encoding.markLength());
            } catch (IOException e) {
                in.close();
                throw e;
            }
            return new InputStreamReader(in, encoding.charset().newDecoder());
        } catch (IOException e) {
            throw PFSException.of("read", file, e);
        }
    }

    /** The size is only a hint: a pipe has none, and a file can grow. */
    private static byte[] readAll(InputStream in, int size) throws IOException {
        byte[] bytes = new byte[size];
        int count = in.readNBytes(bytes, 0, size);
        byte[] more = in.readNBytes(PfsLimits.fileSize() - count + 1);
        if (count == size && more.length == 0) {
            return bytes;
        }
        byte[] all = Arrays.copyOf(bytes, count + more.length);
        System.arraycopy(more, 0, all, count, more.length);
        return all;
    }

    private static char[] decode(Path file, byte[] bytes, TextEncoding encoding) {
        CharsetDecoder decoder = encoding.charset().newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes).position(encoding.markLength());
        CharBuffer out = CharBuffer.allocate((int) Math.ceil(in.remaining() * (double) decoder.maxCharsPerByte()));
        boolean valid = decoder.decode(in, out, true).isUnderflow()
                && decoder.flush(out).isUnderflow();
        char[] chars = out.hasRemaining() ? Arrays.copyOf(out.array(), out.position()) : out.array();
        if (valid) {
            return chars;
        }
        CharWindow place = new CharWindow(chars);
        while (place.peek() != CharWindow.END) {
            place.step();
        }
        throw new PFSException(
                file + ", line " + place.line() + ", column " + place.column() + ": expected " + encoding.charset()
                        + " text, but the bytes at offset " + in.position() + " are not",
                null,
                place.line(),
                place.column());
    }

    static void save(Path file, String text, TextEncoding encoding) {
        try (FileReplacement replacement = FileReplacement.begin(file, true)) {
            Files.write(replacement.temporary(), encoding.encode(text, file));
            replacement.commit();
        } catch (IOException e) {
            throw PFSException.of("save", file, e);
        }
    }
}
