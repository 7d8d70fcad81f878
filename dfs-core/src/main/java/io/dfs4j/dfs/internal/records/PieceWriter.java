package io.dfs4j.dfs.internal.records;

import io.dfs4j.dfs.internal.codec.ArrayCodec;
import io.dfs4j.dfs.internal.codec.BufferPool;
import io.dfs4j.dfs.internal.codec.StepLayout;
import io.dfs4j.dfs.internal.records.StepPieces.Part;
import io.dfs4j.dfs.internal.statistics.PartStatistics;
import io.dfs4j.dfs.internal.statistics.RunningExtremes;
import io.dfs4j.dfs.internal.work.IdleValue;
import io.dfs4j.dfs.internal.work.OrderedTasks;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Fills a new file piece by piece. A thread makes a piece, takes its statistics and writes it to its place, all while
 * the bytes are in its processor's cache. So no thread waits for another, and only the counting is done in order.
 *
 * <p>After a failure the file can have holes, so it must be dropped.
 */
public final class PieceWriter {
    /**
     * How many pieces the other threads can get ahead of one that is held up. That also limits the threads, each of
     * which computes in about a megabyte.
     */
    private static final int AHEAD = (int) Math.max(1, Math.min(128, OrderedTasks.ROOM >> 20));

    /** Gives values on any thread and in any order. Items and steps count from 0. */
    public interface Source {
        /** Puts some values, in the item's type, into a little-endian buffer that has room for just those. */
        void fill(int item, int step, int first, int count, ByteBuffer into);

        /** Told on the calling thread that a step is in the file. */
        default void written(int step) {}
    }

    private final RecordWriter writer;
    private final StepLayout layout;
    private final StepPieces pieces;
    private final int steps;
    private final double[] times;
    private final Source source;
    private final IdleValue<PartStatistics> statistics = new IdleValue<>();
    /** For each piece that is not counted yet, those of its parts. */
    private final RunningExtremes[][] figures = new RunningExtremes[AHEAD][];

    private PieceWriter(RecordWriter writer, int steps, IntToDoubleFunction times, Source source) {
        this.writer = writer;
        this.steps = steps;
        this.source = source;
        layout = writer.layout;
        pieces = new StepPieces(layout);
        this.times = new double[layout.isTimed() ? steps : 0];
        Arrays.setAll(this.times, times);
    }

    /**
     * Writes so many steps to a file that has none. False, with nothing written, if its records are short, or it has
     * statistics of each value.
     *
     * @param times gives the time to store with a step, on the calling thread
     */
    public static boolean write(RecordWriter writer, int steps, IntToDoubleFunction times, Source source) {
        if (writer.layout.stepBytes() <= (long) OrderedTasks.SHORTEST_RECORD * Math.max(1, writer.layout.items())
                || writer.header.items().stream().anyMatch(item -> item.valueStatistics() != null)) {
            return false;
        }
        new PieceWriter(writer, steps, times, source).run();
        return true;
    }

    private void run() {
        if (steps > 0) {
            long start = writer.startPieces();
            OrderedTasks.run(
                    pieces.count(steps), AHEAD, (piece, slot) -> figures[slot] = write(piece, start), this::count);
        }
    }

    private double time(int step) {
        return layout.isTimed() ? times[step] : 0;
    }

    private RunningExtremes[] write(long piece, long start) {
        List<Part> parts = pieces.parts(piece, steps);
        RunningExtremes[] found = new RunningExtremes[parts.size()];
        PartStatistics own = statistics.take(() -> new PartStatistics(writer.header));
        ByteBuffer bytes = BufferPool.take();
        try {
            for (int i = 0; i < found.length; i++) {
                Part part = parts.get(i);
                ByteBuffer values = put(part, pieces.firstStep(piece) + part.step(), bytes);
                found[i] = own.add(part.item(), values, part.count());
            }
            writer.storage.write(bytes.flip(), start + pieces.offset(piece));
        } finally {
            BufferPool.release(bytes);
        }
        statistics.keep(own);
        return found;
    }

    /** Adds a part, with what leads it in the file, and gives its values. */
    private ByteBuffer put(Part part, int step, ByteBuffer bytes) {
        DfsSimpleType type = layout.type(part.item());
        if (part.first() == 0) {
            if (part.item() == 0) {
                layout.putMarker(bytes, time(step));
            }
            ArrayCodec.putHead(bytes, type, layout.count(part.item()));
        }
        int length = part.count() * type.getByteSize();
        ByteBuffer values = bytes.slice(bytes.position(), length).order(ByteOrder.LITTLE_ENDIAN);
        source.fill(part.item(), step, part.first(), part.count(), values);
        bytes.position(bytes.position() + length);
        return values.clear();
    }

    private void count(long piece, int slot) {
        List<Part> parts = pieces.parts(piece, steps);
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            int step = pieces.firstStep(piece) + part.step();
            writer.statistics(part.item()).append(figures[slot][i]);
            if (part.item() == 0 && part.first() == 0) {
                writer.startStep(step, time(step));
            }
            if (part.first() + part.count() == layout.count(part.item()) && writer.countRecord()) {
                source.written(step);
            }
        }
    }
}
