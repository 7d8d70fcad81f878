package io.dfs4j.dfs.internal.file;

import io.dfs4j.dfs.internal.codec.ArrayCodec;
import io.dfs4j.dfs.internal.codec.HeapGuard;
import io.dfs4j.dfs.internal.codec.StepLayout;
import io.dfs4j.dfs.internal.records.RecordWriter;
import io.dfs4j.dfs.internal.records.StepIndex;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Whole steps of a file whose items have one value each, as rows of doubles, without a call for each value. */
public final class ScalarRows {
    private final OpenFile file;
    private final FileState state;
    private final StepLayout layout;

    private ScalarRows(OpenFile file) {
        this.file = file;
        this.state = file.state();
        this.layout = state.steps.layout;
    }

    /** Null if the file is seen through a converter or a unit conversion, which only its own methods apply. */
    public static @Nullable ScalarRows of(IDfsFile file) {
        return file instanceof GenericFile generic && generic.inner instanceof OpenFile open && open.isAsStored()
                ? new ScalarRows(open)
                : null;
    }

    /** For each step its time, multiplied by a factor, and then each item's value. */
    public double[][] read(double timeFactor) {
        state.requireOpen();
        StepIndex steps = state.steps;
        int count = steps.count();
        steps.require(count - 1);
        double[][] rows = HeapGuard.allocate(steps.bytes, steps.start(0), 8L * count * (layout.items() + 4), () -> {
            double[][] all = new double[count][];
            state.reader.scan(0, count, (bytes, at, step) -> all[step] = row(bytes, at, step, timeFactor));
            return all;
        });
        file.moveToEnd();
        state.rowsLastWritten = false;
        return rows;
    }

    private double[] row(ByteBuffer bytes, int at, int step, double timeFactor) {
        double[] row = new double[layout.items() + 1];
        state.steps.checkMarker(bytes, at, 0, step);
        row[0] = state.timeline.toCaller(step, layout.time(bytes, at)) * timeFactor;
        for (int item = 0; item < row.length - 1; item++) {
            int head = at + (int) layout.offset(item);
            state.steps.checkHead(bytes, head, item, step);
            row[item + 1] = ArrayCodec.getDouble(bytes, head + ArrayCodec.HEAD, layout.type(item));
        }
        return row;
    }

    /** Whether rows have been written since they were last read. */
    public boolean wereLastWritten() {
        return state.rowsLastWritten;
    }

    /** Appends checked rows, or returns false if the cursor is not after the last whole step of a seekable file. */
    public boolean append(double[] times, double[][] rows) {
        RecordWriter writer = state.writers().records();
        state.rowsLastWritten = true;
        if (state.steps.partial() > 0 || file.cursor() != state.steps.records() || !state.storage.isSeekable()) {
            return false;
        }
        double[] stored = new double[times.length];
        Arrays.setAll(stored, step -> state.timeline.toFile(times[step]));
        writer.appendRows(stored, rows);
        file.moveToEnd();
        return true;
    }
}
