package io.dfs4j.dfs.internal.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.TimeZone;

/**
 * The bytes before the first block: a signature, and the times of creation and of the last write. They are 130 in most
 * files. The signature ends in the name of the call that made the file, which is longer where DHI's library wrote to a
 * stream.
 */
public final class Preamble {
    private static final int LENGTH = 130;
    private static final int LONGEST = 160;
    private static final int AFTER_SIGNATURE = 48;
    private static final int END_OF_TEXT = 0x1A;

    private static final String MAGIC = "DHI_DFS_";
    private static final String SIGNATURE =
            MAGIC + " MIKE Zero - this file contains binary data, do not edit  FOpenFileCreate\u001A";

    private Preamble() {}

    static byte[] create() {
        ByteBuffer bytes = BufferPool.heap(LENGTH).put(SIGNATURE.getBytes(StandardCharsets.US_ASCII));
        byte[] now = now();
        for (int i = 0; i < 2; i++) {
            bytes.put(now).putInt(104).putInt(206);
        }
        return bytes.array();
    }

    /** Where the time of the last write starts. */
    static int lastWritten(byte[] preamble) {
        return preamble.length - 28;
    }

    /** The local time, as six shorts. */
    public static byte[] now() {
        // LocalDateTime.now() would load the rules of the time zones a second time.
        long millis = System.currentTimeMillis();
        LocalDateTime now = LocalDateTime.ofEpochSecond(
                (millis + TimeZone.getDefault().getOffset(millis)) / 1000, 0, ZoneOffset.UTC);
        ByteBuffer bytes = BufferPool.heap(12);
        int[] fields = {
            now.getYear(), now.getMonthValue(), now.getDayOfMonth(), now.getHour(), now.getMinute(), now.getSecond()
        };
        for (int field : fields) {
            bytes.putShort((short) field);
        }
        return bytes.array();
    }

    static byte[] read(ByteSource file) {
        ByteBuffer bytes = BufferPool.heap(LONGEST);
        file.read(bytes, 0);
        String start = new String(bytes.array(), 0, bytes.position(), StandardCharsets.ISO_8859_1);
        if (start.isEmpty()) {
            throw file.error(0, "the file is empty, so it is not a DFS file");
        }
        if (start.startsWith("version https://git-lfs")) {
            throw file.error(0, "this is a Git LFS pointer, not a DFS file; fetch the real one with `git lfs pull`");
        }
        if (start.startsWith("DHI_XFS_")) {
            throw file.error(0, "this is a cross-section file (xns11), not a DFS file; dfs4j does not read those");
        }
        if (!start.startsWith(MAGIC) && !MAGIC.startsWith(start)) {
            throw file.error(0, "not a DFS file: it does not start with " + MAGIC);
        }
        int length = length(bytes.array());
        if (bytes.position() < length) {
            throw file.error(bytes.position(), "the file is cut off before its header");
        }
        return Arrays.copyOf(bytes.array(), length);
    }

    /** A damaged signature is taken to have the usual length. */
    private static int length(byte[] start) {
        int end = 0;
        while (end < LONGEST - AFTER_SIGNATURE - 1 && start[end] >= ' ') {
            end++;
        }
        return start[end] == END_OF_TEXT ? Math.max(LENGTH, end + 1 + AFTER_SIGNATURE) : LENGTH;
    }
}
