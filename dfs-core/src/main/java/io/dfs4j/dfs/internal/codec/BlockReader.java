package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;

/** Reads or skips blocks in order. Every count is held against the length of the file before memory is taken. */
final class BlockReader {
    /** What {@link #peekTag} gives at the end of the file. */
    static final int END_OF_FILE = -1;

    private static final int FIRST_READ = 2 << 10;

    private final ByteSource file;
    private final long size;
    private final int firstRead;
    private final DfsSimpleType[] types = new DfsSimpleType[DfsLimits.ARRAYS_PER_BLOCK];
    private final Object[] arrays = new Object[DfsLimits.ARRAYS_PER_BLOCK];
    private ByteBuffer window = BufferPool.heap(0);
    private long windowStart;
    private long position;
    private int tag;

    BlockReader(ByteSource file, long position) {
        this(file, position, FIRST_READ);
    }

    /** For blocks whose length is known. A network has thousands of static items of a hundred bytes. */
    BlockReader(ByteSource file, long position, long expectedBytes) {
        firstRead = (int) Math.min(FIRST_READ, expectedBytes);
        this.file = file;
        this.size = file.size();
        this.position = position;
    }

    long position() {
        return position;
    }

    long remaining() {
        return size - position;
    }

    int peekTag() {
        if (position == size) {
            return END_OF_FILE;
        }
        tag = END_OF_FILE;
        int at = need(3);
        if (window.get(at) != Block.START) {
            throw file.error(position, "expected the start of a block (0xFE), but found " + hex(window.get(at)));
        }
        tag = Short.toUnsignedInt(window.getShort(at + 1));
        return tag;
    }

    Block read() {
        long start = position;
        int count = walk(true);
        Block block = new Block(tag, start, Arrays.copyOf(types, count), Arrays.copyOf(arrays, count));
        if (!block.isWellFormed()) {
            throw file.error(start, "block " + tag + " does not hold the arrays that it should");
        }
        return block;
    }

    void skip() {
        walk(false);
    }

    private int walk(boolean keep) {
        if (peekTag() == END_OF_FILE) {
            throw cut();
        }
        position += 3;
        for (int i = 0; ; i++) {
            int at = need(1);
            byte code = window.get(at);
            if (code == Block.END) {
                position++;
                return i;
            }
            DfsSimpleType type = ArrayCodec.type(code);
            if (type == null || i == types.length) {
                throw file.error(position, "expected an array or the end of block " + tag + ", but found " + hex(code));
            }
            at = need(ArrayCodec.HEAD);
            int count = window.getInt(at + 1);
            long bytes = (long) count * type.getByteSize();
            if (count < 0 || bytes > remaining() - ArrayCodec.HEAD) {
                throw file.error(
                        position,
                        "block " + tag + " counts " + count + " values of type " + type
                                + ", but the file ends at offset " + size + ": it is cut off or damaged");
            }
            position += ArrayCodec.HEAD;
            if (keep) {
                types[i] = type;
                arrays[i] = values(type, count, bytes);
            }
            position += bytes;
        }
    }

    private Object values(DfsSimpleType type, int count, long bytes) {
        Object array = HeapGuard.newArray(file, position, type, count);
        if (bytes <= FIRST_READ) {
            int at = need((int) bytes);
            ArrayCodec.get(window, at, type, array, 0, count);
            return array;
        }
        ByteBuffer buffer = BufferPool.take();
        try {
            ArrayCodec.read(file, position, type, array, 0, count, buffer);
            return array;
        } finally {
            BufferPool.release(buffer);
        }
    }

    /** The index in the window of the next bytes. Reads grow while they follow each other, and shrink after a jump. */
    private int need(int bytes) {
        long windowEnd = windowStart + window.limit();
        if (position + bytes > windowEnd) {
            boolean follows = position - windowEnd < FIRST_READ;
            int least = window.capacity() == 0 ? Math.max(firstRead, bytes) : FIRST_READ;
            int length = Math.max(least, follows ? Math.min(BufferPool.SIZE, 2 * window.limit()) : 0);
            window = length <= window.capacity() ? window.clear().limit(length) : BufferPool.heap(length);
            windowStart = position;
            file.read(window, position);
            window.flip();
            if (window.limit() < bytes || remaining() < bytes) {
                throw cut();
            }
        }
        return (int) (position - windowStart);
    }

    private DfsException cut() {
        return file.error(size, "the file is cut off" + (tag == END_OF_FILE ? "" : " inside block " + tag));
    }

    private static String hex(byte value) {
        return String.format(Locale.ROOT, "0x%02X", value);
    }
}
