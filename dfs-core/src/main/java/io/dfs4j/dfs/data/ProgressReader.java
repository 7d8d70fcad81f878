package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.work.WorkerThread;
import java.util.function.DoubleConsumer;

/** Counts the values that are read of a dataset. */
final class ProgressReader extends ForwardingReader {
    private static final int REPORTS = 1000;

    private final DoubleConsumer listener;
    private final double total;
    private final Runnable report = this::report;
    private long done;
    private long nextReport;

    ProgressReader(Dataset base, DoubleConsumer listener) {
        super(base, item -> item, step -> step);
        this.listener = listener;
        total = (double) base.items().stream().mapToLong(base.geometry()::size).sum()
                * base.times().size();
    }

    @Override
    synchronized void done(long count) {
        done += count;
        if (done >= nextReport || (double) done == total) {
            nextReport = done + (long) (total / REPORTS);
            WorkerThread.onCallingThread(report);
        }
    }

    private synchronized void report() {
        listener.accept(Math.min(1, (double) done / Math.max(1, total)));
    }
}
