package io.dfs4j.dfs.ops;

import io.dfs4j.dfs.ops.Finding.Kind;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Collects findings, and keeps the list short however much of a file is damaged. */
final class Findings {
    private static final int MOST_OF_A_KIND = 20;
    private static final int MOST_ITEMS = 10;

    private final List<Finding> findings = new ArrayList<>();
    private final long[] counts = new long[Kind.values().length];

    /** The run of steps, not yet reported, that lack the same items. */
    private BitSet items = new BitSet();

    private int first = -1;
    private int last;
    private long damagedSteps;

    static String steps(int first, int last) {
        return first == last ? "step " + first : "steps " + first + " to " + last;
    }

    void add(Kind kind, String message) {
        endRun();
        if (++counts[kind.ordinal()] <= MOST_OF_A_KIND) {
            findings.add(new Finding(kind, message));
        }
    }

    /** Notes the numbers of a step's corrupt items; none if it is the step's time that is lost. */
    void addCorrupt(int step, BitSet corrupt) {
        damagedSteps++;
        if (first < 0 || step != last + 1 || !corrupt.equals(items)) {
            endRun();
            first = step;
            items = corrupt;
        }
        last = step;
    }

    private void endRun() {
        if (first < 0) {
            return;
        }
        String steps = steps(first, last);
        first = -1;
        int count = items.cardinality();
        String numbers =
                items.stream().limit(MOST_ITEMS).mapToObj(Integer::toString).collect(Collectors.joining(", "))
                        + (count > MOST_ITEMS ? " and " + (count - MOST_ITEMS) + " more" : "");
        add(
                Kind.CORRUPT_RECORD,
                count == 0
                        ? "corrupt time at " + steps + ": the values of all items are lost with it"
                        : "corrupt record at " + steps + ": the values of item" + (count == 1 ? " " : "s ") + numbers
                                + " are lost");
    }

    List<Finding> toList() {
        endRun();
        List<Finding> all = new ArrayList<>(findings);
        for (Kind kind : Kind.values()) {
            long more = counts[kind.ordinal()] - MOST_OF_A_KIND;
            if (more > 0) {
                all.add(new Finding(
                        kind,
                        more + " more cases of "
                                + kind.name().toLowerCase(Locale.ROOT).replace('_', ' ')
                                + (kind == Kind.CORRUPT_RECORD ? "; " + damagedSteps + " steps are hit in all" : "")));
            }
        }
        return List.copyOf(all);
    }
}
