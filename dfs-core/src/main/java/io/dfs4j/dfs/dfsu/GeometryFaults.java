package io.dfs4j.dfs.dfsu;

import io.dfs4j.dfs.model.DfsException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The faults of a geometry, in words. */
final class GeometryFaults {
    /** One slip, such as node numbers from 0, can spoil a million elements; past this many they are only counted. */
    private static final int LISTED_OF_A_KIND = 100;

    private final List<String> found = new ArrayList<>();

    List<String> list() {
        return List.copyOf(found);
    }

    boolean isEmpty() {
        return found.isEmpty();
    }

    void add(String fault) {
        found.add(fault);
    }

    void addIf(boolean wrong, String fault) {
        if (wrong) {
            add(fault);
        }
    }

    void each(int count, IntPredicate wrong, IntFunction<String> fault) {
        int seen = 0;
        for (int i = 0; i < count; i++) {
            if (wrong.test(i) && ++seen <= LISTED_OF_A_KIND) {
                add(fault.apply(i));
            }
        }
        addIf(seen > LISTED_OF_A_KIND, "... and " + (seen - LISTED_OF_A_KIND) + " more of this kind");
    }

    void length(String what, int length, int expected, String ofWhat) {
        addIf(length != expected, what + " has the length " + length + ", but there are " + expected + " " + ofWhat);
    }

    void finite(String name, double[] values) {
        each(
                values.length,
                i -> !Double.isFinite(values[i]),
                i -> "Node " + (i + 1) + " has " + name + " = " + values[i] + "; expected a finite number");
    }

    void nodeNumbers(String what, Connectivity elements, int nodes) {
        int[] numbers = elements.numbers;
        // Every file passes here as it opens, so the sound case is one plain loop.
        int signs = 0;
        for (int number : numbers) {
            signs |= (number - 1) | (nodes - number);
        }
        if (signs < 0) {
            each(
                    elements.size(),
                    i -> outside(elements, i, nodes).length > 0,
                    i -> what + " " + (i + 1) + " has node numbers out of range: "
                            + Arrays.toString(outside(elements, i, nodes)) + "; expected 1 to " + nodes);
        }
    }

    private static int[] outside(Connectivity elements, int element, int nodes) {
        return Arrays.stream(elements.numbers, elements.offsets[element], elements.offsets[element + 1])
                .filter(number -> number < 1 || number > nodes)
                .limit(8)
                .toArray();
    }

    /** Every element must have one of two node counts, which may be the same. */
    void nodeCounts(Connectivity elements, int fewest, int most, String ofWhat) {
        each(
                elements.size(),
                i -> elements.getNodeCount(i) != fewest && elements.getNodeCount(i) != most,
                i -> "Element " + (i + 1) + " has " + elements.getNodeCount(i) + " nodes, but those of " + ofWhat
                        + " have " + (fewest == most ? "" : fewest + " or ") + most);
    }

    void noneEmpty(String what, Connectivity elements) {
        int[] offsets = elements.offsets;
        int signs = 0;
        for (int i = 1; i < offsets.length; i++) {
            signs |= offsets[i] - offsets[i - 1] - 1;
        }
        if (signs < 0) {
            each(elements.size(), i -> elements.getNodeCount(i) == 0, i -> what + " " + (i + 1) + " has no nodes");
        }
    }

    /** Throws all faults under a heading, if there are any. */
    void raise(String heading) {
        if (!isEmpty()) {
            throw new DfsException(under(heading));
        }
    }

    /** The same for the argument of a call. */
    void refuse(String heading) {
        if (!isEmpty()) {
            throw new IllegalArgumentException(under(heading));
        }
    }

    private String under(String heading) {
        return heading + ":\n  " + String.join("\n  ", found);
    }
}
