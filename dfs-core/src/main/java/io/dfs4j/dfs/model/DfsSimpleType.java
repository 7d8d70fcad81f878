package io.dfs4j.dfs.model;

import io.dfs4j.dfs.internal.math.FloatRange;
import java.lang.reflect.Array;

/**
 * The seven types of value, and the primitive arrays that hold them. Its methods let code handle values of any type
 * without seven cases of its own.
 *
 * <p>Unsigned values are held with the same bits in {@code int[]} and {@code short[]}, and are unsigned again once
 * widened to double.
 */
public enum DfsSimpleType {
    /** 32-bit floating point, in {@code float[]}. */
    FLOAT(float.class, 4, 0, 0),
    /** 64-bit floating point, in {@code double[]}. */
    DOUBLE(double.class, 8, 0, 0),
    /** Signed 8 bits, in {@code byte[]}. */
    BYTE(byte.class, 1, Byte.MIN_VALUE, Byte.MAX_VALUE),
    /** Signed 32 bits, in {@code int[]}. */
    INT(int.class, 4, Integer.MIN_VALUE, Integer.MAX_VALUE),
    /** Unsigned 32 bits, in {@code int[]}. */
    UINT(int.class, 4, 0, 0xFFFF_FFFFL),
    /** Signed 16 bits, in {@code short[]}. It has no delete value. */
    SHORT(short.class, 2, Short.MIN_VALUE, Short.MAX_VALUE),
    /** Unsigned 16 bits, in {@code short[]}. It has no delete value. */
    USHORT(short.class, 2, 0, 0xFFFF);

    private final Class<?> arrayClass;
    private final int byteSize;
    private final long lowest;
    private final long highest;

    DfsSimpleType(Class<?> element, int byteSize, long lowest, long highest) {
        this.arrayClass = element.arrayType();
        this.byteSize = byteSize;
        this.lowest = lowest;
        this.highest = highest;
    }

    /** {@return the type of a primitive array, taking whole numbers as signed} */
    public static DfsSimpleType of(Object array) {
        for (DfsSimpleType type : values()) {
            if (type.isArray(array)) {
                return type;
            }
        }
        throw new IllegalArgumentException("Expected float[], double[], byte[], int[] or short[], but got "
                + array.getClass().getSimpleName());
    }

    /** {@return the bytes that one value takes in a file} */
    public int getByteSize() {
        return byteSize;
    }

    /** {@return the class of the arrays that hold this type, such as {@code float[].class}} */
    public Class<?> getArrayClass() {
        return arrayClass;
    }

    /** {@return whether an object is an array that holds this type} */
    public boolean isArray(Object array) {
        return array.getClass() == arrayClass;
    }

    /** {@return whether this is {@link #FLOAT} or {@link #DOUBLE}, the types that a unit conversion changes} */
    public boolean isFloatingPoint() {
        return this == FLOAT || this == DOUBLE;
    }

    /** {@return an array of zeros} */
    public Object newArray(int length) {
        return switch (this) {
            case FLOAT -> new float[length];
            case DOUBLE -> new double[length];
            case BYTE -> new byte[length];
            case INT, UINT -> new int[length];
            case SHORT, USHORT -> new short[length];
        };
    }

    /** {@return a copy of an array of this type} */
    public Object copyOf(Object array) {
        if (!isArray(array)) {
            throw new IllegalArgumentException("Expected " + arrayClass.getSimpleName() + " for " + this + ", but got "
                    + array.getClass().getSimpleName());
        }
        int length = Array.getLength(array);
        Object copy = newArray(length);
        System.arraycopy(array, 0, copy, 0, length);
        return copy;
    }

    /** {@return one value of an array of this type, widened without loss} */
    public double getDouble(Object array, int index) {
        return switch (this) {
            case FLOAT -> ((float[]) array)[index];
            case DOUBLE -> ((double[]) array)[index];
            case BYTE -> ((byte[]) array)[index];
            case INT -> ((int[]) array)[index];
            case UINT -> (double) Integer.toUnsignedLong(((int[]) array)[index]);
            case SHORT -> ((short[]) array)[index];
            case USHORT -> Short.toUnsignedInt(((short[]) array)[index]);
        };
    }

    /**
     * Stores one value in an array of this type, rounded to the nearest float for {@link #FLOAT}.
     *
     * @throws IllegalArgumentException if the type is a whole-number one and cannot hold the value exactly, or if it is
     *     {@link #FLOAT} and a finite value would become infinite
     */
    public void setDouble(Object array, int index, double value) {
        switch (this) {
            case FLOAT -> ((float[]) array)[index] = FloatRange.narrow(value);
            case DOUBLE -> ((double[]) array)[index] = value;
            case BYTE -> ((byte[]) array)[index] = (byte) whole(value);
            case INT, UINT -> ((int[]) array)[index] = (int) whole(value);
            case SHORT, USHORT -> ((short[]) array)[index] = (short) whole(value);
        }
    }

    private long whole(double value) {
        long whole = (long) value;
        if ((double) whole != value || whole < lowest || whole > highest) {
            throw new IllegalArgumentException(
                    this + " holds whole numbers from " + lowest + " to " + highest + ", but got " + value);
        }
        return whole;
    }

    /** {@return a new array with all values of an array of this type, widened without loss} */
    public double[] toDoubles(Object array) {
        double[] doubles = new double[Array.getLength(array)];
        for (int i = 0; i < doubles.length; i++) {
            doubles[i] = getDouble(array, i);
        }
        return doubles;
    }
}
