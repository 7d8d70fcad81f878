package io.dfs4j.dfs.ops;

import java.nio.file.Path;

/** Counts the steps whose time is not later than that of the step before. Such a file is sound, but seldom meant. */
final class TimeOrderCheck {
    private final Count repeats = new Count();
    private final Count returns = new Count();
    private double last = Double.NaN;

    /** Takes the next step's time, which is NaN if it is lost. */
    void add(int step, double time) {
        if (time <= last) {
            (time == last ? repeats : returns).add(step);
        }
        last = time;
    }

    void report(Path file) {
        repeats.report("repeats", file);
        returns.report("goes back", file);
    }

    private static final class Count {
        private int first;
        private int steps;

        void add(int step) {
            first = steps++ == 0 ? step : first;
        }

        void report(String verb, Path file) {
            if (steps > 0) {
                String more = steps == 1 ? "" : ", and at " + (steps - 1) + " more";
                Job.warn(file + ": the time " + verb + " at step " + first + more);
            }
        }
    }
}
