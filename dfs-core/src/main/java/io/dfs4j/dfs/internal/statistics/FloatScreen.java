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
    static final int WORTHWHILE = 16 << 10;

    private final int part;
    private final int[] bits;
    /** For each position in a part, a bit for each part of a group: whether the value there is no delete value. */
    private final int[] kept;
    /** In the same way, whether it lies outside the bounds. */
    private final int[] outside;

    /** For records of a length. Long parts take fewer calls, which counts while those are not compiled yet. */
    FloatScreen(int length) {
        part = Math.max(1 << 10, Math.min(1 << 12, Integer.highestOneBit(length / Integer.SIZE)));
        bits = new int[part];
        kept = new int[part];
        outside = new int[part];
    }

    /** The delete value must be neither 0 nor NaN, so that equal values have equal bits. */
    void add(RunningExtremes extremes, float[] values, float delete) {
        ByteBuffer via = BufferPool.take();
        try {
            int done = 0;
            while (done < values.length) {
                // A group has as many parts as an int has bits to mark them with.
                int end = done + Math.min(values.length - done, extremes.hasValues() ? part * Integer.SIZE : part);
                if (extremes.hasValues()) {
                    screen(extremes, values, done, end, delete, via);
                } else {
                    extremes.deletes += extremes.widen(values, done, end, delete);
                }
                done = end;
            }
        } finally {
            BufferPool.release(via);
        }
    }

    private void screen(RunningExtremes extremes, float[] values, int from, int to, float delete, ByteBuffer via) {
        FloatBuffer asFloats = via.asFloatBuffer();
        IntBuffer asInts = via.asIntBuffer();
        // Both zeros are within a bound of zero.
        int low = order(Float.floatToRawIntBits(extremes.min == 0 ? -0f : (float) extremes.min));
        int high = order(Float.floatToRawIntBits(extremes.max == 0 ? 0f : (float) extremes.max));
        for (int at = from; at < to; at += part) {
            int count = Math.min(part, to - at);
            int flag = 1 << ((at - from) / part);
            asFloats.put(0, values, at, count);
            asInts.get(0, bits, 0, count);
            markKept(bits, kept, count, Float.floatToRawIntBits(delete), flag);
            markOutside(bits, outside, count, low, high - low, flag);
        }
        int marked = 0;
        int keptCount = 0;
        for (int i = 0; i < part; i++) {
            marked |= outside[i] & kept[i];
            keptCount += Integer.bitCount(kept[i]);
        }
        extremes.deletes += to - from - keptCount;
        for (; marked != 0; marked &= marked - 1) {
            int at = from + part * Integer.numberOfTrailingZeros(marked);
            extremes.widen(values, at, at + Math.min(part, to - at), delete);
        }
        Arrays.fill(kept, 0);
        Arrays.fill(outside, 0);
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
