package io.dfs4j.formats.internal.netcdf.hdf;

import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.NcValues;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The values of a chunked variable. A chunk often spans many steps, so they are inflated a slab at a time: a run of
 * values that is as deep as a chunk, if the memory allows.
 */
final class ChunkedValues implements NcValues {
    private record Slab(ByteBuffer bytes, BitSet gaps) {}

    private final ChunkTable chunks;
    private final int[] shape;
    private final NcType type;
    private final ByteOrder order;
    /** A slab has one index of each dimension before this one, some of this one, and all of those after it. */
    private final int split;

    private final int depth;
    /** The values for one index of the split dimension. */
    private final int inner;

    private final long mostSlabs;
    private final Map<Long, SoftReference<Slab>> recent = new LinkedHashMap<>(16, 0.75f, true);

    ChunkedValues(ChunkTable chunks, int[] shape, NcType type, ByteOrder order, long budget) {
        this.chunks = chunks;
        this.shape = shape;
        this.type = type;
        this.order = order;
        long room = Math.max(1, budget / type.bytes());
        int dimension = shape.length - 1;
        long values = 1;
        while (dimension > 0 && values * shape[dimension] <= room) {
            values *= shape[dimension--];
        }
        split = dimension;
        inner = (int) values;
        depth = (int) Math.min(Math.min(chunks.chunkShape[split], shape[split]), room / inner);
        mostSlabs = Math.min(4096, room / inner / depth);
    }

    @Override
    public long capacity() {
        return chunks.storedBytes() * ChunkDecoder.BEST_RATIO / type.bytes();
    }

    @Override
    public void read(long first, int count, double[] into, int at) throws IOException {
        for (int done = 0; done < count; ) {
            long row = (first + done) / inner;
            int along = (int) (row % shape[split]);
            // A slab never spans two chunks, which it would inflate for a part each.
            int back = along % chunks.chunkShape[split] % depth;
            int rows = Math.min(
                    Math.min(depth, shape[split] - (along - back)),
                    chunks.chunkShape[split] - (along - back) % chunks.chunkShape[split]);
            Slab slab = slab(row - back, rows);
            int from = (int) (first + done - (row - back) * inner);
            int length = Math.min(count - done, rows * inner - from);
            type.decode(slab.bytes, from * type.bytes(), length, into, at + done);
            if (!slab.gaps.isEmpty()) {
                int start = at + done;
                slab.gaps.get(from, from + length).stream().forEach(i -> into[start + i] = Double.NaN);
            }
            done += length;
        }
    }

    private synchronized Slab slab(long firstRow, int rows) throws IOException {
        SoftReference<Slab> known = recent.get(firstRow);
        Slab slab = known == null ? null : known.get();
        if (slab != null) {
            return slab;
        }
        if (recent.size() >= mostSlabs) {
            recent.remove(recent.keySet().iterator().next());
        }
        int[] low = new int[shape.length];
        int[] box = shape.clone();
        long rest = firstRow;
        for (int d = split; d >= 0; d--) {
            low[d] = (int) (rest % shape[d]);
            rest /= shape[d];
            box[d] = d == split ? rows : 1;
        }
        byte[] bytes = new byte[rows * inner * type.bytes()];
        BitSet marks = new BitSet();
        chunks.copy(low, box, bytes, marks);
        marks.flip(0, rows * inner);
        slab = new Slab(ByteBuffer.wrap(bytes).order(order), marks.isEmpty() ? new BitSet() : marks);
        recent.put(firstRow, new SoftReference<>(slab));
        return slab;
    }
}
