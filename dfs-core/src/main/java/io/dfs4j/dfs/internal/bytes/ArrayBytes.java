package io.dfs4j.dfs.internal.bytes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Primitive arrays as bytes. */
public final class ArrayBytes {
    private ArrayBytes() {}

    /** Puts some values of an array at a buffer's position, in its byte order, and moves the position past them. */
    public static void put(ByteBuffer to, Object array, int index, int count) {
        int start = to.position();
        int size;
        if (array instanceof float[] floats) {
            to.asFloatBuffer().put(floats, index, count);
            size = Float.BYTES;
        } else if (array instanceof double[] doubles) {
            to.asDoubleBuffer().put(doubles, index, count);
            size = Double.BYTES;
        } else if (array instanceof int[] ints) {
            to.asIntBuffer().put(ints, index, count);
            size = Integer.BYTES;
        } else if (array instanceof short[] shorts) {
            to.asShortBuffer().put(shorts, index, count);
            size = Short.BYTES;
        } else {
            to.put((byte[]) array, index, count);
            size = 1;
        }
        to.position(start + count * size);
    }

    /** Refuses a buffer that cannot take a record, and else makes it little-endian. */
    public static void prepare(ByteBuffer into, int itemNumber, long bytes) {
        if (into.isReadOnly() || into.remaining() < bytes) {
            throw new IllegalArgumentException("Item " + itemNumber + " takes " + bytes + " bytes, but the buffer "
                    + (into.isReadOnly() ? "is read-only" : "has room for " + into.remaining()));
        }
        into.order(ByteOrder.LITTLE_ENDIAN);
    }
}
