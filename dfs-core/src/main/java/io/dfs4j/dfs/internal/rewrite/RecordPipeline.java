package io.dfs4j.dfs.internal.rewrite;

import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.internal.records.PieceWriter;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** Fills a new file with records: in pieces that threads share where it can, and else one record after another. */
public final class RecordPipeline {
    /** Where the records come from. Items and steps count from 0. */
    public interface Source extends PieceWriter.Source {
        /** Fills an array of the item's type and size, on the calling thread and in the order of the file. */
        void fill(int item, int step, Object record);
    }

    private RecordPipeline() {}

    /**
     * Writes so many steps to a file that has none, and that is dropped if this fails.
     *
     * @param times gives the time of a step, on the calling thread
     * @param parts whether the source can give parts of records, on several threads and in any order
     */
    public static void write(IDfsFile target, int steps, IntToDoubleFunction times, Source source, boolean parts) {
        if (parts && ViewSupport.writePieces(target, steps, times, source)) {
            return;
        }
        // Records of the same type and size share their room, so no whole step is held.
        Map<Long, Object> arrays = new HashMap<>();
        List<IDfsDynamicItemInfo> items = target.getItemInfo();
        Object[] records = new Object[items.size()];
        for (int step = 0; step < steps && records.length > 0; step++) {
            double time = times.applyAsDouble(step);
            for (int item = 0; item < records.length; item++) {
                if (step == 0) {
                    IDfsDynamicItemInfo info = items.get(item);
                    records[item] = arrays.computeIfAbsent(
                            (long) info.getDataType().ordinal() << Integer.SIZE | info.getElementCount(),
                            shape -> info.createEmptyItemData().getData());
                }
                source.fill(item, step, records[item]);
                target.writeItemTimeStepNext(time, records[item]);
            }
            source.written(step);
        }
    }
}
