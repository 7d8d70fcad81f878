package io.dfs4j.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A set of longs, as sorted ranges with gaps between them. */
record Ranges(List<Range> list) implements Serializable {
    static final Ranges ALL = of(Long.MIN_VALUE, Long.MAX_VALUE);

    /** Both ends are included. */
    record Range(long first, long last) implements Serializable {
        long length() {
            return last - first + 1;
        }
    }

    static Ranges of(long first, long last) {
        return new Ranges(first <= last ? List.of(new Range(first, last)) : List.of());
    }

    static Ranges union(Stream<Ranges> sets) {
        List<Range> merged = new ArrayList<>();
        sets.flatMap(set -> set.list.stream())
                .sorted(Comparator.comparingLong(Range::first))
                .forEachOrdered(next -> {
                    int end = merged.size() - 1;
                    Range before = end < 0 ? null : merged.get(end);
                    if (before != null && (next.first <= before.last || next.first - 1 == before.last)) {
                        merged.set(end, new Range(before.first, Math.max(before.last, next.last)));
                    } else {
                        merged.add(next);
                    }
                });
        return new Ranges(merged);
    }

    Ranges intersect(Ranges other) {
        List<Range> common = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < list.size() && j < other.list.size()) {
            Range a = list.get(i);
            Range b = other.list.get(j);
            common.addAll(of(Math.max(a.first, b.first), Math.min(a.last, b.last)).list);
            if (a.last < b.last) {
                i++;
            } else {
                j++;
            }
        }
        return new Ranges(common);
    }

    boolean contains(long value) {
        int low = 0;
        int high = list.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (list.get(middle).last < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < list.size() && list.get(low).first <= value;
    }

    /** The number of members of a set that is known to fit an array. */
    int count() {
        return Math.toIntExact(list.stream().mapToLong(Range::length).sum());
    }
}
