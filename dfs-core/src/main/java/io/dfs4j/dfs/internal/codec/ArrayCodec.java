package io.dfs4j.dfs.internal.codec;

import io.dfs4j.dfs.model.DfsSimpleType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The seven value types as little-endian bytes. An array is a type byte, an int32 count and the values. */
public final class ArrayCodec {
    public static final int HEAD = 5;

    private static final DfsSimpleType[] TYPES = DfsSimpleType.values();

    private ArrayCodec() {}

    public static byte code(DfsSimpleType type) {
        return (byte) (type.ordinal() + 1);
    }

    static @Nullable DfsSimpleType type(int code) {
        return code >= 1 && code <= TYPES.length ? TYPES[code - 1] : null;
    }

    public static void putHead(ByteBuffer to, DfsSimpleType type, int count) {
        to.put(code(type)).putInt(count);
    }

    /** Copies values from an absolute position, and so leaves a buffer that threads share untouched. */
    public static void get(ByteBuffer from, int position, DfsSimpleType type, Object array, int index, int count) {
        if (type == DfsSimpleType.BYTE) {
            from.get(position, (byte[]) array, index, count);
        } else if (count <= 4 && array instanceof float[] floats) {
            for (int i = 0; i < count; i++) {
                floats[index + i] = from.getFloat(position + 4 * i);
            }
        } else if (count <= 4 && array instanceof int[] ints) {
            for (int i = 0; i < count; i++) {
                ints[index + i] = from.getInt(position + 4 * i);
            }
        } else {
            ByteBuffer view = from.slice(position, count * type.getByteSize()).order(ByteOrder.LITTLE_ENDIAN);
            switch (type) {
                case FLOAT -> view.asFloatBuffer().get((float[]) array, index, count);
                case DOUBLE -> view.asDoubleBuffer().get((double[]) array, index, count);
                case INT, UINT -> view.asIntBuffer().get((int[]) array, index, count);
                default -> view.asShortBuffer().get((short[]) array, index, count);
            }
        }
    }

    public static double getDouble(ByteBuffer from, int position, DfsSimpleType type) {
        if (type == DfsSimpleType.FLOAT) {
            return from.getFloat(position);
        }
        return switch (type) {
            case BYTE -> from.get(position);
            case INT -> from.getInt(position);
            case UINT -> (double) Integer.toUnsignedLong(from.getInt(position));
            case SHORT -> from.getShort(position);
            case USHORT -> Short.toUnsignedInt(from.getShort(position));
            default -> from.getDouble(position);
        };
    }

    /** Stores a value that the type can hold, and returns it as it was stored. */
    public static double putDouble(ByteBuffer to, int position, DfsSimpleType type, double value) {
        if (type == DfsSimpleType.FLOAT) {
            to.putFloat(position, (float) value);
            return (float) value;
        }
        switch (type.getByteSize()) {
            case 1 -> to.put(position, (byte) value);
            case 2 -> to.putShort(position, (short) (int) value);
            case 4 -> to.putInt(position, (int) (long) value);
            default -> to.putDouble(position, value);
        }
        return value;
    }

    /** Fills an array from {@code index} up to a length with the values that start at a position of the file. */
    public static void read(
            ByteSource file, long position, DfsSimpleType type, Object array, int index, int length, ByteBuffer via) {
        int size = type.getByteSize();
        int done = index;
        while (done < length) {
            int count = Math.min(length - done, via.capacity() / size);
            file.readFully(via.clear().limit(count * size), position + (long) (done - index) * size);
            get(via, 0, type, array, done, count);
            done += count;
        }
    }
}
