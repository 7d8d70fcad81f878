package io.dfs4j.spark;

import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.List;

/** Tells a channel how many wanted bytes lie in a row from a record on, so that one request can fetch them all. */
final class ReadAhead {
    /** A gap of up to this size is read rather than skipped. */
    private static final int GAP = 4 << 10;
    /** A record starts with its type and count. */
    private static final int RECORD_HEAD = 5;
    /** No less than the marker and the time that start a step. */
    private static final int STEP_HEAD = 24;

    private final HadoopChannel channel;
    /** For each wanted item, the bytes from its start to the next large gap or the last wanted item's end. */
    private final long[] runs;

    private final long stepBytes;
    /** Whether there is no large gap at all, not even between steps. */
    private final boolean unbroken;
    /** Whether steps are read whole, since a request for each of their few wanted bytes would cost more. */
    private final boolean smallSteps;

    /** @param items the wanted ones, from 0 and in file order */
    ReadAhead(IDfsFile file, HadoopChannel channel, int[] items) {
        this.channel = channel;
        List<IDfsDynamicItemInfo> all = file.getItemInfo();
        long[] starts = new long[all.size() + 1];
        for (int i = 0; i < all.size(); i++) {
            IDfsDynamicItemInfo item = all.get(i);
            starts[i + 1] = starts[i]
                    + RECORD_HEAD
                    + (long) item.getUsedElementCount() * item.getDataType().getByteSize();
        }
        stepBytes = STEP_HEAD + starts[all.size()];
        smallSteps = stepBytes <= GAP || all.stream().allMatch(item -> item.getUsedElementCount() == 1);
        runs = new long[items.length];
        long runEnd = 0;
        for (int i = items.length - 1; i >= 0; i--) {
            long end = starts[items[i] + 1];
            if (i == items.length - 1 || starts[items[i + 1]] - end > GAP) {
                runEnd = end;
            }
            runs[i] = STEP_HEAD + runEnd - starts[items[i]];
        }
        unbroken = items.length > 0 && stepBytes - runs[0] <= GAP;
    }

    /** For the wanted item at a position of the list, when this step and some after it make {@code steps} in all. */
    void beforeRecord(int position, int steps) {
        if (smallSteps) {
            channel.expectScattered(steps * stepBytes);
        } else {
            channel.expect(runs[position] + (unbroken ? (steps - 1) * stepBytes : 0));
        }
    }

    /** For reading only the times of some steps in a row. */
    void beforeTimes(int steps) {
        channel.expectScattered(smallSteps ? steps * stepBytes : 0);
    }
}
