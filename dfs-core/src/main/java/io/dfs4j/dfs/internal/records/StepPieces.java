package io.dfs4j.dfs.internal.records;

import io.dfs4j.dfs.internal.codec.ArrayCodec;
import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.StepLayout;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts steps into stretches of the file that each fit a pooled buffer. Short steps share a piece and long records take
 * several. The cuts repeat after so many steps.
 */
final class StepPieces {
    /** Some values of a record. The step counts from the start of the repeat. */
    record Part(int step, int item, int first, int count) {}

    /** The offset is from the start of the repeat. */
    private record Piece(long offset, List<Part> parts) {}

    /** The marker of a step and the head of a record go in the buffer's spare bytes. */
    private static final int ROOM = BufferPool.SIZE + 32;

    private final long stepBytes;
    private final int period;
    private final List<Piece> pieces = new ArrayList<>();

    StepPieces(StepLayout layout) {
        stepBytes = layout.stepBytes();
        period = (int) Math.max(1, ROOM / stepBytes);
        long offset = 0;
        int used = ROOM;
        for (int step = 0; step < period; step++) {
            for (int item = 0; item < layout.items(); item++) {
                int size = layout.type(item).getByteSize();
                int lead = ArrayCodec.HEAD + (item == 0 ? layout.markerBytes() : 0);
                int first = 0;
                do {
                    int count = Math.min(layout.count(item) - first, BufferPool.SIZE / size);
                    if (used + lead + count * size > ROOM) {
                        pieces.add(new Piece(offset, new ArrayList<>()));
                        used = 0;
                    }
                    pieces.get(pieces.size() - 1).parts.add(new Part(step, item, first, count));
                    offset += lead + count * size;
                    used += lead + count * size;
                    first += count;
                    lead = 0;
                } while (first < layout.count(item));
            }
        }
    }

    /** The number of pieces that hold so many steps. */
    long count(int steps) {
        return ((long) steps + period - 1) / period * pieces.size();
    }

    /** The step that the parts of a piece count from. */
    int firstStep(long piece) {
        return (int) (piece / pieces.size()) * period;
    }

    /** From the start of the first step of all. */
    long offset(long piece) {
        return firstStep(piece) * stepBytes + get(piece).offset;
    }

    private Piece get(long piece) {
        return pieces.get((int) (piece % pieces.size()));
    }

    /** In the order of the file, which has so many steps. */
    List<Part> parts(long piece, int steps) {
        List<Part> parts = get(piece).parts;
        int left = steps - firstStep(piece);
        return left >= period
                ? parts
                : parts.stream().filter(part -> part.step < left).toList();
    }
}
