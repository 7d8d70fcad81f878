package io.dfs4j.formats.internal.netcdf;

import java.nio.ByteBuffer;

/** The types of values, in the order of their codes in a netCDF-3 file, which count from 1. */
public enum NcType {
    BYTE(1, Double.NaN),
    CHAR(1, Double.NaN),
    SHORT(2, -32767),
    INT(4, -2147483647),
    FLOAT(4, 0x1.ep122),
    DOUBLE(8, 0x1.ep122),
    UBYTE(1, Double.NaN),
    USHORT(2, 65535),
    UINT(4, 4294967295.0),
    INT64(8, -0x1p63),
    UINT64(8, 0x1p64);

    private static final int BULK = 4096;
    private static final ThreadLocal<float[]> FLOATS = ThreadLocal.withInitial(() -> new float[BULK]);

    private final int bytes;
    private final double unwritten;

    NcType(int bytes, double unwritten) {
        this.bytes = bytes;
        this.unwritten = unwritten;
    }

    public int bytes() {
        return bytes;
    }

    /** What the netCDF library stores where nothing was written, unless the variable has a fill value of its own. */
    public double unwritten() {
        return unwritten;
    }

    /** Widens values that start at a byte of a buffer, in its byte order. The buffer's position is left alone. */
    public void decode(ByteBuffer from, int start, int count, double[] into, int at) {
        if (this == FLOAT && count > 16) {
            float[] floats = FLOATS.get();
            java.nio.FloatBuffer view =
                    from.slice(start, 4 * count).order(from.order()).asFloatBuffer();
            for (int done = 0; done < count; done += BULK) {
                int length = Math.min(BULK, count - done);
                view.get(floats, 0, length);
                for (int i = 0; i < length; i++) {
                    into[at + done + i] = floats[i];
                }
            }
        } else if (this == DOUBLE && count > 16) {
            from.slice(start, 8 * count).order(from.order()).asDoubleBuffer().get(into, at, count);
        } else if (this == SHORT) {
            for (int i = 0; i < count; i++) {
                into[at + i] = from.getShort(start + 2 * i);
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[at + i] = one(from, start + i * bytes);
            }
        }
    }

    private double one(ByteBuffer from, int at) {
        return switch (this) {
            case BYTE -> from.get(at);
            case CHAR, UBYTE -> from.get(at) & 0xFF;
            case SHORT -> from.getShort(at);
            case USHORT -> from.getShort(at) & 0xFFFF;
            case INT -> from.getInt(at);
            case UINT -> Integer.toUnsignedLong(from.getInt(at));
            case FLOAT -> from.getFloat(at);
            case DOUBLE -> from.getDouble(at);
            case INT64 -> from.getLong(at);
            case UINT64 -> from.getLong(at) + (from.getLong(at) < 0 ? 0x1p64 : 0);
        };
    }
}
