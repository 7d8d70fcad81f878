package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.axis.IDfsTemporalAxis;
import io.dfs4j.dfs.internal.rewrite.FileClock;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.IDfsFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Which steps of which files a join takes, in what order, and on what temporal axis. One file is open at a time. */
final class Schedule {
    /** An input, with its earliest and latest time by its own clock. The step is NaN if it is not equidistant. */
    record Part(Path path, FileClock clock, int steps, double step, double earliest, double latest) {
        static Part of(Path path, IDfsFile file) {
            DoubleSummaryStatistics times = IntStream.range(0, Job.stepCount(file))
                    .mapToDouble(file::readTime)
                    .summaryStatistics();
            if (times.getCount() > 0 && !Double.isFinite(times.getSum())) {
                throw new DfsException(path + ": the time of a step is no number");
            }
            double step = FileClock.step(file.getFileInfo().getTimeAxis());
            return new Part(path, FileClock.of(file), Job.stepCount(file), step, times.getMin(), times.getMax());
        }
    }

    /** The steps of a part from {@code first} up to but not including {@code end}; the first lies at {@code time}. */
    record Run(Part part, int first, int end, double time) {}

    private final Job job;
    private final List<Part> parts;
    private final FileClock clock;
    private final List<Run> runs = new ArrayList<>();

    /** Takes parts that all have steps, and whose clocks can read each other. */
    Schedule(Job job, List<Part> given, Overlap overlap) {
        this.job = job;
        FileClock any = given.get(0).clock();
        parts = given.stream()
                .sorted(Comparator.comparingDouble(part -> any.convert(part.earliest(), part.clock())))
                .toList();
        boolean oneUnit = parts.stream().allMatch(part -> part.clock().unit().equals(any.unit()));
        clock = oneUnit ? earliest().clock() : earliest().clock().inSeconds();
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            List<Part> rivals = overlap == Overlap.KEEP_LAST ? parts.subList(i + 1, parts.size()) : parts.subList(0, i);
            List<Part> winners =
                    rivals.stream().filter(rival -> overlap(part, rival)).toList();
            if (overlap == Overlap.REFUSE && !winners.isEmpty()) {
                throw new DfsException(winners.get(0).path() + " and " + part.path() + " overlap in time from "
                        + clock.describe(start(part)) + " to "
                        + clock.describe(Math.min(end(part), end(winners.get(0)))) + "; say which of them wins");
            }
            addRuns(part, winners);
        }
        runs.sort(Comparator.comparingDouble(Run::time));
    }

    Part earliest() {
        return parts.get(0);
    }

    List<Run> runs() {
        return runs;
    }

    private double start(Part part) {
        return clock.convert(part.earliest(), part.clock());
    }

    private double end(Part part) {
        return clock.convert(part.latest(), part.clock());
    }

    private boolean overlap(Part a, Part b) {
        return clock.isWithin(start(a), start(b), end(b)) || clock.isWithin(start(b), start(a), end(a));
    }

    /** The time of a step by the output's clock. */
    double time(Part part, IDfsFile file, int step) {
        return clock.convert(file.readTime(step), part.clock());
    }

    /** A run ends where a winner takes over, also one that fits between two steps. */
    private void addRuns(Part part, List<Part> winners) {
        if (winners.isEmpty()) {
            runs.add(new Run(part, 0, part.steps(), start(part)));
            return;
        }
        try (IDfsFile file = job.reopen(part.path())) {
            int first = 0;
            while (first < part.steps()) {
                double time = time(part, file, first);
                int gap = gap(time, winners);
                int end = first + 1;
                while (end < part.steps() && gap(time(part, file, end), winners) == gap) {
                    end++;
                }
                if (gap >= 0) {
                    runs.add(new Run(part, first, end, time));
                }
                first = end;
            }
        }
    }

    /** The number of winners that end before a time, or -1 if it lies within one. */
    private int gap(double time, List<Part> winners) {
        int before = 0;
        for (Part winner : winners) {
            if (clock.isWithin(time, start(winner), end(winner))) {
                return -1;
            }
            before += end(winner) < time ? 1 : 0;
        }
        return before;
    }

    /** Equidistant if the inputs are, and one fixed step gives every time. */
    IDfsTemporalAxis axis() {
        if (parts.stream().anyMatch(part -> Double.isNaN(part.step()))) {
            return clock.nonEquidistant();
        }
        Run first = runs.get(0);
        double start = timeOf(first, 0);
        double step = clock.convertSpan(first.part().step(), first.part().clock());
        if (first.end() - first.first() == 1 && runs.size() > 1) {
            // Files with a single step often give it a length of 0 or 1.
            double second = timeOf(runs.get(1), 0);
            step = clock.isSame(second, start + step) ? step : second - start;
        }
        long index = 0;
        for (Run run : runs) {
            int last = run.end() - run.first() - 1;
            if (!clock.isSame(timeOf(run, 0), start + (double) index * step)
                    || !clock.isSame(timeOf(run, last), start + (double) (index + last) * step)) {
                Job.warn("The steps are not evenly spaced at " + run.part().path() + ", so the output has a"
                        + " non-equidistant temporal axis, which some MIKE tools misread in grids and meshes");
                return clock.nonEquidistant();
            }
            index += last + 1;
        }
        return clock.equidistant(start, step);
    }

    private double timeOf(Run run, int step) {
        try (IDfsFile file = job.reopen(run.part().path())) {
            return time(run.part(), file, run.first() + step);
        }
    }
}
