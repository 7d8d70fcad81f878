package io.dfs4j.cli.common;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Takes the fraction done, from 0 to 1. Work that lasts shows a bar, if standard error is a terminal. */
public final class Progress implements DoubleConsumer, AutoCloseable {
    private static final long PATIENCE_NANOS = 500_000_000;
    private static final int WIDTH = 76;
    private static final int TICKS = 100;

    private final String task;
    private final boolean watched;
    private final long start = System.nanoTime();
    private final PrintWriter err;
    private @Nullable ProgressBar bar;

    public Progress(String task) {
        this(task, Terminal.isWatched(), Terminal.err());
    }

    Progress(String task, boolean watched, PrintWriter err) {
        this.task = task;
        this.watched = watched;
        this.err = err;
    }

    @Override
    public void accept(double fraction) {
        if (bar != null) {
            bar.stepTo((long) (fraction * TICKS));
        } else if (watched && fraction < 1 && System.nanoTime() - start > PATIENCE_NANOS) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(TICKS)
                    .startsFrom((long) (fraction * TICKS), Duration.ofNanos(System.nanoTime() - start))
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                    .build();
        }
    }

    private void draw(String line) {
        err.print("\r" + line);
        err.flush();
    }

    /** Wipes the bar, so that what is printed next has the line to itself. */
    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
            draw(" ".repeat(WIDTH) + "\r");
        }
    }
}
