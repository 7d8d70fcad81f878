package io.dfs4j.analysis.internal.space;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a dataset at the points of a stencil. Of a source that is much larger, it reads and holds only what it needs. */
public final class Sampler {
    private static final int CHUNK = 1 << 16;
    /** So many values are cheaper to read through than to skip. */
    private static final int GAP = 1 << 10;

    private final Dataset source;
    private final Stencil stencil;
    /** The source's indices that the stencil now counts in, rising; null if it counts in all. */
    private final int @Nullable [] needed;

    public Sampler(Dataset source, Stencil whole) {
        this.source = source;
        long used = (long) whole.size() + whole.neighbours().length;
        if (!source.readsParts() || source.geometry().size() <= 4 * used) {
            needed = null;
            stencil = whole;
            return;
        }
        int[] all = IntStream.concat(Arrays.stream(whole.holders()), Arrays.stream(whole.neighbours()))
                .filter(index -> index != Geometry.OUTSIDE)
                .sorted()
                .toArray();
        needed = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] != all[i - 1])
                .map(i -> all[i])
                .toArray();
        stencil = new Stencil(
                among(needed, whole.holders()), whole.width(), among(needed, whole.neighbours()), whole.weights());
    }

    private static int[] among(int[] sorted, int[] indices) {
        return Arrays.stream(indices)
                .map(index -> index == Geometry.OUTSIDE ? index : Arrays.binarySearch(sorted, index))
                .toArray();
    }

    /** The item of what {@link #read} gives: a type that can hold gaps, and fractions if it gets any. */
    public static Item result(Item item, boolean blended) {
        return blended && !Blend.isCode(item) && item.dataType().getByteSize() >= 4
                ? item.withFractions()
                : item.withDataType(item.dataType().getByteSize() < 4 ? DfsSimpleType.FLOAT : item.dataType());
    }

    public double[] read(Item item, int step) {
        double[] values = new double[stencil.size()];
        read(item, step, values);
        return values;
    }

    public void read(Item item, int step, double[] into) {
        double[] values = needed == null ? source.read(item, step) : gather(needed, item, step);
        int[] holders = stencil.holders();
        int width = stencil.width();
        Blend blend = new Blend(source, item);
        double[] near = new double[width];
        double[] weights = new double[width];
        for (int i = 0; i < holders.length; i++) {
            double value = holders[i] == Geometry.OUTSIDE ? Double.NaN : values[holders[i]];
            if (width > 0 && !Double.isNaN(value)) {
                for (int k = 0; k < width; k++) {
                    near[k] = values[stencil.neighbours()[i * width + k]];
                    weights[k] = stencil.weights()[i * width + k];
                }
                value = blend.around(value, near, weights, width);
            }
            into[i] = value;
        }
    }

    private double[] gather(int[] indices, Item item, int step) {
        double[] values = new double[indices.length];
        double[] chunk = {};
        int next = 0;
        while (next < indices.length) {
            int low = indices[next];
            int end = next + 1;
            while (end < indices.length && indices[end] - indices[end - 1] <= GAP && indices[end] - low < CHUNK) {
                end++;
            }
            int count = indices[end - 1] - low + 1;
            chunk = chunk.length < count ? new double[count] : chunk;
            source.readPart(item, step, low, count, chunk);
            for (; next < end; next++) {
                values[next] = chunk[indices[next] - low];
            }
        }
        return values;
    }
}
