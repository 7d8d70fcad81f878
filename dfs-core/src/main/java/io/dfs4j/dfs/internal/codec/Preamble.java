package io.dfs4j.dfs.internal.codec;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;

/** The 130 bytes before the first block: a signature, and the times of creation and of the last write. */
public final class Preamble {
    public static final int LENGTH = 130;
    public static final int LAST_WRITTEN = 102;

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

    /** The local time, as six shorts. */
    public static byte[] now() {
        LocalDateTime now = LocalDateTime.now();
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
        ByteBuffer bytes = BufferPool.heap(LENGTH);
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
        if (bytes.hasRemaining()) {
            throw file.error(bytes.position(), "the file is cut off before its header");
        }
        return bytes.array();
    }
}
