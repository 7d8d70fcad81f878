package io.dfs4j.dfs.dfsu;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Nested boxes around outlines. Each box is halved by count and not by size, because the elements of one mesh can range
 * from metres to tens of kilometres, which would put most of them into a few cells of a grid.
 */
final class BoxTree {
    static final int NOTHING = Integer.MAX_VALUE;
    private static final int LEAF = 4;
    private static final int STRIPS = 128;

    /** The outlines, so ordered that each box has a range of them. */
    private final int[] order;
    /** West, south, east and north of each box. The halves of box {@code i} are {@code 2i} and {@code 2i + 1}. */
    private final double[] boxes;

    BoxTree(Connectivity outlines, double[] x, double[] y) {
        order = IntStream.range(0, outlines.size()).toArray();
        int leaves = 1;
        while ((long) leaves * LEAF < order.length) {
            leaves *= 2;
        }
        boxes = new double[Math.multiplyExact(8, leaves)];
        arrange(DfsuUtil.means(outlines, x), DfsuUtil.means(outlines, y), new SplittableRandom(0), 0, order.length);
        enclose(outlines, x, y, 1, 0, order.length);
    }

    private void arrange(double[] xc, double[] yc, SplittableRandom random, int from, int to) {
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            boolean wide = spread(xc, from, to) >= spread(yc, from, to);
            select(wide ? xc : yc, wide ? yc : xc, random, from, to - 1, middle);
            arrange(xc, yc, random, from, middle);
            arrange(xc, yc, random, middle, to);
        }
    }

    private static double spread(double[] values, int from, int to) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = from; i < to; i++) {
            least = values[i] < least ? values[i] : least;
            most = values[i] > most ? values[i] : most;
        }
        return most - least;
    }

    /** Quickselect: afterwards no key before {@code middle} is above one from there on. Both ends are included. */
    private void select(double[] keys, double[] others, SplittableRandom random, int first, int last, int middle) {
        while (first < last) {
            double pivot = keys[random.nextInt(first, last + 1)];
            int i = first;
            int j = last;
            while (i <= j) {
                while (i < last && keys[i] < pivot) {
                    i++;
                }
                while (j > first && keys[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(keys, i, j);
                    swap(others, i, j);
                    int moved = order[i];
                    order[i++] = order[j];
                    order[j--] = moved;
                }
            }
            first = j < middle ? i : first;
            last = middle < i ? j : last;
        }
    }

    private static void swap(double[] values, int i, int j) {
        double moved = values[i];
        values[i] = values[j];
        values[j] = moved;
    }

    private void enclose(Connectivity outlines, double[] x, double[] y, int box, int from, int to) {
        Arrays.fill(boxes, 4 * box, 4 * box + 2, Double.POSITIVE_INFINITY);
        Arrays.fill(boxes, 4 * box + 2, 4 * box + 4, Double.NEGATIVE_INFINITY);
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            enclose(outlines, x, y, 2 * box, from, middle);
            enclose(outlines, x, y, 2 * box + 1, middle, to);
            for (int half = 8 * box; half <= 8 * box + 4; half += 4) {
                grow(4 * box, boxes[half], boxes[half + 2]);
                grow(4 * box + 1, boxes[half + 1], boxes[half + 3]);
            }
            return;
        }
        for (int i = from; i < to; i++) {
            for (int k = outlines.offsets[order[i]]; k < outlines.offsets[order[i] + 1]; k++) {
                int node = outlines.numbers[k] - 1;
                grow(4 * box, x[node], x[node]);
                grow(4 * box + 1, y[node], y[node]);
            }
        }
    }

    /** Unlike Math.min, this leaves out a NaN, which would hide all the elements of the box. */
    private void grow(int at, double least, double most) {
        boxes[at] = least < boxes[at] ? least : boxes[at];
        boxes[at + 2] = most > boxes[at + 2] ? most : boxes[at + 2];
    }

    /**
     * The indices of points, so ordered that neighbours follow one another. A search mostly waits for memory, and the
     * boxes of the point before are still in the cache.
     */
    int[] neighboursTogether(double[] x, double[] y) {
        long[] keys = new long[x.length];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (strip(y[i], 5) * STRIPS + strip(x[i], 4)) << 32 | i;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    /** Which strip of the outermost box a coordinate is in; {@code side} is where that box has its least. */
    private long strip(double value, int side) {
        long strip = (long) (STRIPS * (value - boxes[side]) / (boxes[side + 2] - boxes[side]));
        return Math.max(0, Math.min(STRIPS - 1, strip));
    }

    /** The lowest outline near a point that passes a test, or {@link #NOTHING}. */
    int first(double x, double y, IntPredicate test) {
        return first(x, y, test, 1, 0, order.length);
    }

    private int first(double x, double y, IntPredicate test, int box, int from, int to) {
        if (!(x >= boxes[4 * box] && y >= boxes[4 * box + 1] && x <= boxes[4 * box + 2] && y <= boxes[4 * box + 3])) {
            return NOTHING;
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            return Math.min(first(x, y, test, 2 * box, from, middle), first(x, y, test, 2 * box + 1, middle, to));
        }
        int found = NOTHING;
        for (int i = from; i < to; i++) {
            if (order[i] < found && test.test(order[i])) {
                found = order[i];
            }
        }
        return found;
    }
}
