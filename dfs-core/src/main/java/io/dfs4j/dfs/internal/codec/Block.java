package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.internal.bytes.ArrayBytes;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;

/**
 * A tag and its arrays, exactly as on disk. The header is kept as blocks and edited in them, so whatever is not
 * understood or not touched is written back as it came.
 */
final class Block {
    static final byte START = (byte) 0xFE;
    static final byte END = (byte) 0xFF;

    final int tag;
    /** Where it was read, for messages. */
    final long offset;

    private final DfsSimpleType[] types;
    private final Object[] arrays;

    Block(int tag, long offset, DfsSimpleType[] types, Object[] arrays) {
        this.tag = tag;
        this.offset = offset;
        this.types = types;
        this.arrays = arrays;
    }

    static Block of(int tag, Object... arrays) {
        DfsSimpleType[] types = new DfsSimpleType[arrays.length];
        Arrays.setAll(types, i -> DfsSimpleType.of(arrays[i]));
        return new Block(tag, -1, types, arrays);
    }

    static Block ofInt(int tag, int value) {
        return of(tag, (Object) new int[] {value});
    }

    static Block typed(int tag, DfsSimpleType type, Object array) {
        return new Block(tag, -1, new DfsSimpleType[] {type}, new Object[] {array});
    }

    int count() {
        return arrays.length;
    }

    DfsSimpleType type(int i) {
        return types[i];
    }

    Object array(int i) {
        return arrays[i];
    }

    int length(int i) {
        return Array.getLength(arrays[i]);
    }

    int[] ints(int i) {
        return (int[]) arrays[i];
    }

    float[] floats(int i) {
        return (float[]) arrays[i];
    }

    double[] doubles(int i) {
        return (double[]) arrays[i];
    }

    String text(int i, Charset charset) {
        return HeaderText.decode((byte[]) arrays[i], charset);
    }

    /** Leaves the bytes alone if they already say that. */
    void setText(int i, String text, Charset charset) {
        if (!text(i, charset).equals(text)) {
            arrays[i] = HeaderText.encode(text, charset);
        }
    }

    /** Whether the arrays are those that the tag calls for. More, and longer ones, are allowed. */
    boolean isWellFormed() {
        String signature = BlockTag.signature(tag);
        if (arrays.length < signature.length() / 2) {
            return false;
        }
        for (int i = 0; i < signature.length() / 2; i++) {
            boolean rightType = switch (signature.charAt(2 * i)) {
                case 't' -> arrays[i] instanceof byte[];
                case 's' -> arrays[i] instanceof short[];
                case 'i' -> arrays[i] instanceof int[];
                case 'f' -> arrays[i] instanceof float[];
                default -> arrays[i] instanceof double[];
            };
            if (!rightType || length(i) < signature.charAt(2 * i + 1) - '0') {
                return false;
            }
        }
        return true;
    }

    /** The distance from the start of the block to the head of an array. */
    long offsetOf(int array) {
        long bytes = 3;
        for (int i = 0; i < array; i++) {
            bytes += ArrayCodec.HEAD + (long) length(i) * types[i].getByteSize();
        }
        return bytes;
    }

    long byteLength() {
        return offsetOf(arrays.length) + 1;
    }

    void write(ByteBuffer to) {
        to.put(START).putShort((short) tag);
        for (int i = 0; i < arrays.length; i++) {
            ArrayCodec.putHead(to, types[i], length(i));
            ArrayBytes.put(to, arrays[i], 0, length(i));
        }
        to.put(END);
    }
}
