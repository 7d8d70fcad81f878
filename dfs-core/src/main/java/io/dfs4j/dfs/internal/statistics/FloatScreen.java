package io.dfs4j.dfs.internal.statistics;

import io.dfs4j.dfs.internal.codec.BufferPool;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * Finds the extremes of a long float array several times faster than comparing each value. Few parts of a record set a
 * new bound, so loops of plain integer arithmetic, which the JIT turns into vector instructions, first mark the parts
 * that do. Only those are compared one by one.
 *
 * <p>The loops have no branch and no running sum, and are kept short: JDK 17 or 25 vectorises no other form well.
 */
final class FloatScreen {
    /** Below this length, setting up costs more than it saves. */
    private static final int WORTHWHILE = 16 << 10;

    /** Copies the bits of some floats to the start of an array. */
    private interface Bits {
        void copy(int first, int count, int[] into);
    }

    private final int part;
    private final float[] compared;
    private final int[] bits;
    /** For each position in a part, a bit for each part of a group: whether the value there is no delete value. */
    private final int[] kept;
    /** In the same way, whether it lies outside the bounds. */
    private final int[] outside;

    /** For records of a length. Long parts take fewer calls, which counts while those are not compiled yet. */
    FloatScreen(int length) {
        part = Math.max(1 << 10, Math.min(1 << 12, Integer.highestOneBit(length / Integer.SIZE)));
        compared = new float[part];
        bits = new int[part];
        kept = new int[part];
        outside = new int[part];
    }

    /** It needs bounds, and a delete value that is neither 0 nor NaN, so that equal values have equal bits. */
    static boolean serves(RunningExtremes extremes, int count, double delete) {
        return extremes.hasValues() && count >= WORTHWHILE && Math.abs(delete) > 0;
    }

    void add(RunningExtremes extremes, float[] values, int length, float delete) {
        ByteBuffer via = BufferPool.take();
        try {
            FloatBuffer asFloats = via.asFloatBuffer();
            IntBuffer asInts = via.asIntBuffer();
            Bits throughBuffer = (first, count, into) -> {
                asFloats.put(0, values, first, count);
                asInts.get(0, into, 0, count);
            };
            add(extremes, FloatBuffer.wrap(values, 0, length), throughBuffer, delete);
        } finally {
            BufferPool.release(via);
        }
    }

    /** For the floats that fill a buffer. */
    void add(RunningExtremes extremes, ByteBuffer values, float delete) {
        IntBuffer asInts = values.asIntBuffer();
        add(extremes, values.asFloatBuffer(), (first, count, into) -> asInts.get(first, into, 0, count), delete);
    }

    private void add(RunningExtremes extremes, FloatBuffer values, Bits source, float delete) {
        int done = 0;
        while (done < values.limit()) {
            // A group has as many parts as an int has bits to mark them with.
            int end = done + Math.min(values.limit() - done, part * Integer.SIZE);
            for (int marked = screen(extremes, source, done, end, delete); marked != 0; marked &= marked - 1) {
                int at = done + part * Integer.numberOfTrailingZeros(marked);
                int count = Math.min(part, end - at);
                values.get(at, compared, 0, count);
                extremes.widen(compared, count, delete);
            }
            done = end;
        }
    }

    /** Counts the delete values of a group, and gives a bit for each of its parts that has a value out of bounds. */
    private int screen(RunningExtremes extremes, Bits source, int from, int to, float delete) {
        // Both zeros are within a bound of zero.
        int low = order(Float.floatToRawIntBits(extremes.min == 0 ? -0f : (float) extremes.min));
        int high = order(Float.floatToRawIntBits(extremes.max == 0 ? 0f : (float) extremes.max));
        for (int at = from; at < to; at += part) {
            int count = Math.min(part, to - at);
            int flag = 1 << ((at - from) / part);
            source.copy(at, count, bits);
            markKept(bits, kept, count, Float.floatToRawIntBits(delete), flag);
            markOutside(bits, outside, count, low, high - low, flag);
        }
        extremes.deletes += to - from - countBits(kept);
        return takeMarks(outside, kept);
    }

    private static int countBits(int[] marks) {
        int count = 0;
        for (int mark : marks) {
            count += Integer.bitCount(mark);
        }
        return count;
    }

    /** Clears both, and gives the bits that they share at any position. */
    private static int takeMarks(int[] outside, int[] kept) {
        int marked = 0;
        for (int i = 0; i < kept.length; i++) {
            marked |= outside[i] & kept[i];
        }
        Arrays.fill(kept, 0);
        Arrays.fill(outside, 0);
        return marked;
    }

    /** An int that sorts as the float with these bits does, with NaN outside the infinities. */
    private static int order(int floatBits) {
        return floatBits ^ ((floatBits >> 31) >>> 1);
    }

    private static void markKept(int[] bits, int[] marks, int count, int delete, int flag) {
        for (int i = 0; i < count; i++) {
            int difference = bits[i] ^ delete;
            marks[i] |= ((difference | -difference) >> 31) & flag;
        }
    }

    /** A value is outside if its distance above the lower bound exceeds the width, unsigned: if subtracting borrows. */
    private static void markOutside(int[] bits, int[] marks, int count, int low, int width, int flag) {
        int narrow = ~(width >> 31);
        for (int i = 0; i < count; i++) {
            int distance = order(bits[i]) - low;
            int rest = width - distance;
            marks[i] |= (((distance & rest) | (narrow & (distance | rest))) >> 31) & flag;
        }
    }
}
