package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.Comparison.ItemDifference;
import io.dfs4j.dfs.ops.Mismatches.Aspect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compares two files, or subtracts one from the other. */
final class Diff {
    private static final String SUBTRACT = "take the difference of";

    private Diff() {}

    static Comparison compare(Job job, Path first, Path second, double tolerance) {
        try (IDfsFile a = job.open(first);
                IDfsFile b = job.open(second)) {
            List<String> header = new ArrayList<>(new Mismatches(a, b).of(Aspect.MEANING, Aspect.LABEL, Aspect.EXTRAS));
            header.addAll(timeMismatches(a, b));
            List<Tally> tallies = a.getItemInfo().stream()
                    .limit(b.getItemInfo().size())
                    .filter(item -> item.getElementCount()
                            == b.getItemInfo().get(item.getItemNumber() - 1).getElementCount())
                    .map(Tally::new)
                    .toList();
            Records left = new Records(a);
            Records right = new Records(b);
            int steps = Math.min(Job.stepCount(a), Job.stepCount(b));
            job.expect(steps);
            for (int step = 0; step < steps; step++) {
                for (Tally tally : tallies) {
                    int number = tally.item.getItemNumber();
                    tally.add(left.read(number, step), right.read(number, step), step, tolerance);
                }
                job.advance(1);
            }
            return new Comparison(
                    header, tallies.stream().flatMap(Tally::result).toList());
        }
    }

    static void subtract(Job job, Path first, Path second, Path output) {
        try (IDfsFile a = job.open(first);
                IDfsFile b = job.open(second)) {
            NetworkGuard.refuse(a, first, "write a difference of");
            new Mismatches(a, b).refuse(SUBTRACT, Aspect.MEANING);
            List<String> times = timeMismatches(a, b);
            if (!times.isEmpty()) {
                throw Mismatches.refusal(SUBTRACT, a, b, times.get(0));
            }
            Draft draft = new Draft(a);
            draft.items = a.getItemInfo().stream()
                    .map(item -> DerivedItem.computed(item, item.getName()))
                    .toList();
            int kept = FlexibleMesh.isLayered(a) ? 1 : 0;
            job.expect(Job.stepCount(a));
            job.write(output, List.of(first, second), draft, target -> {
                Records left = new Records(a);
                Records right = new Records(b);
                Records results = new Records(target);
                for (int step = 0; step < Job.stepCount(a); step++) {
                    double time = a.readTime(step);
                    for (int item = 1; item <= draft.items.size(); item++) {
                        Values values = left.read(item, step);
                        target.writeItemTimeStepNext(
                                time,
                                item <= kept
                                        ? values.array()
                                        : minus(values, right.read(item, step), results.of(item)));
                    }
                    job.advance(1);
                }
            });
        }
    }

    private static Object minus(Values a, Values b, Values result) {
        for (int i = 0, length = a.length(); i < length; i++) {
            double x = a.get(i);
            double y = b.get(i);
            if (a.isMissing(x) || b.isMissing(y)) {
                result.setMissing(i);
            } else {
                result.setResult(i, x - y);
            }
        }
        return result.array();
    }

    private static List<String> timeMismatches(IDfsFile a, IDfsFile b) {
        List<String> found = new ArrayList<>();
        if (Job.stepCount(a) != Job.stepCount(b)) {
            found.add("the number of steps differs: " + Job.stepCount(a) + " and " + Job.stepCount(b));
        }
        Clock left = Clock.of(a);
        Clock right = Clock.of(b);
        if (!left.canRead(right)) {
            found.add("the temporal axis differs: " + left + " and " + right);
            return found;
        }
        for (int step = 0; step < Math.min(Job.stepCount(a), Job.stepCount(b)); step++) {
            double x = a.readTime(step);
            double y = b.readTime(step);
            if (!left.isSame(x, left.convert(y, right))) {
                found.add("the times differ, first at step " + step + ": " + left.describe(x) + " and "
                        + right.describe(y));
                break;
            }
        }
        return found;
    }

    /** The differences of one item so far. */
    private static final class Tally {
        final IDfsDynamicItemInfo item;
        private long differing;
        private long missing;
        private double largest;
        private int step;
        private int index;

        Tally(IDfsDynamicItemInfo item) {
            this.item = item;
        }

        void add(Values a, Values b, int at, double tolerance) {
            for (int i = 0, length = a.length(); i < length; i++) {
                double x = a.get(i);
                double y = b.get(i);
                boolean notable = false;
                if (a.isMissing(x) != b.isMissing(y)) {
                    notable = missing++ == 0 && differing == 0;
                } else if (x != y && !a.isMissing(x) && !(Double.isNaN(x) && Double.isNaN(y))) {
                    double distance = Double.isNaN(x - y) ? Double.POSITIVE_INFINITY : Math.abs(x - y);
                    if (distance > tolerance) {
                        differing++;
                        notable = distance > largest;
                        largest = Math.max(largest, distance);
                    }
                }
                if (notable) {
                    step = at;
                    index = i;
                }
            }
        }

        Stream<ItemDifference> result() {
            return differing + missing == 0
                    ? Stream.empty()
                    : Stream.of(new ItemDifference(
                            item.getItemNumber(), item.getName(), differing, missing, largest, step, index));
        }
    }
}
