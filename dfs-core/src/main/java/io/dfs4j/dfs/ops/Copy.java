package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.internal.rewrite.DfsDraft;
import io.dfs4j.dfs.internal.rewrite.FileClock;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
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
            BitSet steps = selection.stepsOf(source);
            DfsDraft draft = new DfsDraft(source);
            draft.items = items;
            draft.timeAxis = FileClock.axisFrom(source, steps.nextSetBit(0));
            Records records = new Records(source);
            job.expect(steps.cardinality());
            job.write(
                    output,
                    List.of(input),
                    draft,
                    target -> steps.stream().forEach(step -> {
                        double time = source.readTime(step);
                        for (IDfsDynamicItemInfo item : items) {
                            target.writeItemTimeStepNext(
                                    time,
                                    records.read(item.getItemNumber(), step).array());
                        }
                        job.advance(1);
                    }));
        }
    }
}
