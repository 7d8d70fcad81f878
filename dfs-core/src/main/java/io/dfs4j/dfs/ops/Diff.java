package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.rewrite.FileClock;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.ops.Comparison.ItemDifference;
import io.dfs4j.dfs.ops.Mismatches.Aspect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compares the stored records of two files. */
final class Diff {
    private Diff() {}

    static Comparison compare(Job job, Path first, Path second, double tolerance) {
        try (IDfsFile a = job.open(first);
                IDfsFile b = job.open(second)) {
            List<String> header = new ArrayList<>(new Mismatches(a, b).of(Aspect.MEANING, Aspect.LABEL, Aspect.EXTRAS));
            header.addAll(FileClock.of(a)
                    .differences(Job.stepCount(a), a::readTime, FileClock.of(b), Job.stepCount(b), b::readTime));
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

    /** The differences of one item so far. */
    private static final class Tally {
        final IDfsDynamicItemInfo item;
        /** A full turn if the item is a direction, and else 0. */
        private final double turn;

        private long differing;
        private long missing;
        private double largest;
        private int step;
        private int index;

        Tally(IDfsDynamicItemInfo item) {
            this.item = item;
            Item meaning = Item.of(item.getName(), item.getQuantity());
            turn = meaning.isDirection() ? meaning.fullTurn() : 0;
        }

        void add(Values a, Values b, int at, double tolerance) {
            for (int i = 0, length = a.length(); i < length; i++) {
                double x = a.get(i);
                double y = b.get(i);
                boolean notable = false;
                if (a.isMissing(x) != b.isMissing(y)) {
                    notable = missing++ == 0 && differing == 0;
                } else if (x != y && !a.isMissing(x) && !(Double.isNaN(x) && Double.isNaN(y))) {
                    double apart = turn > 0 ? Math.IEEEremainder(x - y, turn) : x - y;
                    double distance = Double.isNaN(apart) ? Double.POSITIVE_INFINITY : Math.abs(apart);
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
