package io.dfs4j.formats.internal.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * How the unpacked bytes of one row give numbers.
 *
 * @param stride the samples from one pixel to the next
 */
record TiffSamples(int bits, int format, int predictor, int stride, ByteOrder order) {
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOATING = 3;

    static TiffSamples of(TiffDirectory image, int stride, boolean predicted) throws IOException {
        int bits = image.number(TiffTag.BITS_PER_SAMPLE, 1);
        int format = image.number(TiffTag.SAMPLE_FORMAT, UNSIGNED);
        int predictor = predicted ? image.number(TiffTag.PREDICTOR, 1) : 1;
        boolean whole = bits == 8 || bits == 16 || bits == 32 || bits == 64;
        boolean known = switch (format) {
            case UNSIGNED -> whole || (bits > 0 && bits < 16);
            case SIGNED -> whole;
            case FLOATING -> whole && bits > 8;
            default -> false;
        };
        if (!known) {
            throw image.fault("samples of " + bits + " bits in format " + format + " are not supported");
        } else if (predictor != 1 && !(predictor == 2 && whole) && !(predictor == 3 && format == FLOATING)) {
            throw image.fault("the predictor " + predictor + " does not go with its samples");
        }
        return new TiffSamples(bits, format, predictor, stride, predictor == 3 ? ByteOrder.BIG_ENDIAN : image.order());
    }

    /** Whether a float holds every sample exactly. */
    boolean isNarrow() {
        return bits <= 16 || isFloat();
    }

    boolean isFloat() {
        return format == FLOATING && bits <= 32;
    }

    /** Undoes the predictor, in the row itself or in a copy. */
    ByteBuffer restore(byte[] row) {
        int size = bits / 8;
        if (predictor == 3) {
            // The bytes were sorted by their weight, and then their differences were taken.
            byte[] sorted = new byte[row.length];
            int count = row.length / size;
            for (int i = 0; i < row.length; i++) {
                row[i] = (byte) (row[i] + (i < stride ? 0 : row[i - stride]));
                sorted[i % count * size + i / count] = row[i];
            }
            return ByteBuffer.wrap(sorted);
        }
        ByteBuffer data = ByteBuffer.wrap(row).order(order);
        for (int i = stride; predictor == 2 && i < row.length / size; i++) {
            long sum = raw(data, i) + raw(data, i - stride);
            switch (size) {
                case 1 -> data.put(i, (byte) sum);
                case 2 -> data.putShort(2 * i, (short) sum);
                case 4 -> data.putInt(4 * i, (int) sum);
                default -> data.putLong(8 * i, sum);
            }
        }
        return data;
    }

    double value(ByteBuffer row, int index) {
        long raw = raw(row, index);
        if (format == FLOATING) {
            return bits == 64 ? Double.longBitsToDouble(raw) : bits == 32 ? Float.intBitsToFloat((int) raw) : half(raw);
        } else if (format == SIGNED || raw >= 0) {
            return (double) raw;
        }
        // Halved with its last bit kept, a number of 64 bits is rounded only once.
        return bits == 64 ? 2.0 * ((raw >>> 1) | (raw & 1)) : (double) (raw + (1L << bits));
    }

    /** With its sign, if it has whole bytes. */
    private long raw(ByteBuffer row, int index) {
        return switch (bits) {
            case 8 -> row.get(index);
            case 16 -> row.getShort(2 * index);
            case 32 -> row.getInt(4 * index);
            case 64 -> row.getLong(8 * index);
            default -> {
                long value = 0;
                for (long bit = (long) index * bits; bit < (index + 1L) * bits; bit++) {
                    value = (value << 1) | ((row.get((int) (bit >> 3)) >> (7 - (int) (bit & 7))) & 1);
                }
                yield value;
            }
        };
    }

    private static double half(long raw) {
        int exponent = (int) (raw >> 10) & 31;
        int fraction = (int) raw & 1023;
        double size = exponent == 31
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb(exponent == 0 ? 2.0 * fraction : 1024.0 + fraction, exponent - 25);
        return raw < 0 ? -size : size;
    }
}
