package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.internal.file.ViewSupport;
import io.dfs4j.dfs.internal.rewrite.DfsDraft;
import io.dfs4j.dfs.internal.rewrite.FileClock;
import io.dfs4j.dfs.internal.rewrite.RecordPipeline;
import io.dfs4j.dfs.model.DfsItemData;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;

/** Copies a selection of items and steps. */
final class Copy {
    private Copy() {}

    static void run(Job job, Path input, Path output, Selection selection) {
        try (IDfsFile source = job.open(input)) {
            List<IDfsDynamicItemInfo> items = selection.itemsOf(source);
            if (!items.equals(source.getItemInfo()) && FileKind.of(source) == FileKind.NETWORK) {
                // Its static items say by position where each item lies, so they must be made anew.
                DatasetJobs.copy(job, input, output, selection);
                return;
            }
            BitSet chosen = selection.stepsOf(source);
            DfsDraft draft = new DfsDraft(source);
            draft.items = items;
            draft.timeAxis = FileClock.axisFrom(source, chosen.nextSetBit(0));
            int[] steps = chosen.stream().toArray();
            job.expect(steps.length);
            RecordPipeline.Source records = new RecordPipeline.Source() {
                @Override
                public void fill(int item, int step, Object record) {
                    IDfsDynamicItemInfo info = items.get(item);
                    source.readItemTimeStep(
                            new DfsItemData<>(info.getItemNumber(), steps[step], 0, info.getDataType(), record),
                            steps[step]);
                }

                @Override
                public void fill(int item, int step, int first, int count, ByteBuffer into) {
                    ViewSupport.readPart(source, items.get(item).getItemNumber(), steps[step], first, count, into);
                }

                @Override
                public void written(int step) {
                    job.advance(1);
                }
            };
            job.write(
                    output,
                    List.of(input),
                    draft,
                    target -> RecordPipeline.write(
                            target,
                            steps.length,
                            step -> source.readTime(steps[step]),
                            records,
                            ViewSupport.readsParts(source)));
        }
    }
}
