package io.dfs4j.formats.internal.netcdf.hdf;

import io.jhdf.dataset.chunked.Chunk;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The chunks that were written of a variable, by the index of their first value along each dimension. */
final class ChunkTable {
    static final long NO_ADDRESS = -1;

    final int[] chunkShape;
    /** How far the variable was written, which along an unlimited dimension can be less than others were. */
    private final int[] extent;

    private final ChunkDecoder decoder;
    private final List<Chunk> chunks;

    ChunkTable(Collection<Chunk> written, int[] chunkShape, int[] extent, ChunkDecoder decoder) {
        this.chunkShape = chunkShape;
        this.extent = extent;
        this.decoder = decoder;
        // An index of fixed size lists the chunks that were never written too, with no address.
        chunks = written.stream()
                .filter(chunk -> chunk.getAddress() != NO_ADDRESS)
                .sorted(Comparator.comparing(Chunk::getChunkOffset, Arrays::compare))
                .toList();
        for (Chunk chunk : chunks) {
            long[] offset = chunk.getChunkOffset();
            if (chunkShape.length != extent.length
                    || offset.length != extent.length
                    || IntStream.range(0, offset.length)
                            .anyMatch(d -> offset[d] < 0 || offset[d] % chunkShape[d] != 0)) {
                throw new IllegalStateException("a chunk starts at " + Arrays.toString(offset));
            }
        }
    }

    long storedBytes() {
        return chunks.stream().mapToLong(Chunk::getSize).sum();
    }

    /** Copies the values of a box to an array of its shape, and marks those that were written. */
    void copy(int[] low, int[] shape, byte[] into, BitSet written) throws IOException {
        int first = low[0] - low[0] % chunkShape[0];
        for (int i = firstFrom(first); i < chunks.size(); i++) {
            Chunk chunk = chunks.get(i);
            if (chunk.getChunkOffset()[0] >= (long) low[0] + shape[0]) {
                break;
            }
            copy(chunk, low, shape, into, written);
        }
    }

    private int firstFrom(long offset) {
        int from = 0;
        for (int to = chunks.size(); from < to; ) {
            int middle = (from + to) >>> 1;
            if (chunks.get(middle).getChunkOffset()[0] < offset) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }

    private void copy(Chunk chunk, int[] low, int[] shape, byte[] into, BitSet written) throws IOException {
        int rank = low.length;
        long[] origin = chunk.getChunkOffset();
        int[] from = new int[rank];
        int[] to = new int[rank];
        for (int d = 0; d < rank; d++) {
            long start = Math.max(low[d], origin[d]);
            long end = Math.min(Math.min((long) low[d] + shape[d], extent[d]), origin[d] + chunkShape[d]);
            if (start >= end) {
                return;
            }
            from[d] = (int) start;
            to[d] = (int) end;
        }
        decoder.check(chunk);
        byte[] bytes = decoder.decode(chunk);
        int run = to[rank - 1] - from[rank - 1];
        int[] at = from.clone();
        int carry;
        do {
            int source = 0;
            int target = 0;
            for (int d = 0; d < rank; d++) {
                source = source * chunkShape[d] + (int) (at[d] - origin[d]);
                target = target * shape[d] + at[d] - low[d];
            }
            System.arraycopy(bytes, source * decoder.width, into, target * decoder.width, run * decoder.width);
            written.set(target, target + run);
            for (carry = rank - 2; carry >= 0 && ++at[carry] == to[carry]; carry--) {
                at[carry] = from[carry];
            }
        } while (carry >= 0);
    }
}
