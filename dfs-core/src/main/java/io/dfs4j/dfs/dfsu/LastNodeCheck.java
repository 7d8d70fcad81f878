package io.dfs4j.dfs.dfsu;

import java.util.Arrays;
import java.util.BitSet;

/** A mesh file has no end mark, so only the other elements can show that its last node number has lost digits. */
final class LastNodeCheck {
    private LastNodeCheck() {}

    /**
     * Whether the last node belongs elsewhere in the mesh, while a longer number with the same first digits is next to
     * the last element or is in no element at all. A sound mesh meets the first only where parts touch at one node.
     */
    static boolean isCut(Connectivity elements, int nodes) {
        int[] numbers = elements.numbers;
        int last = numbers[numbers.length - 1];
        if (last > nodes / 10) {
            return false;
        }
        BitSet own = new BitSet();
        Arrays.stream(numbers, elements.offsets[elements.size() - 1], numbers.length - 1)
                .forEach(own::set);
        BitSet used = new BitSet();
        BitSet near = new BitSet();
        for (int i = 0; i < elements.size() - 1; i++) {
            boolean touches = false;
            for (int k = elements.offsets[i]; k < elements.offsets[i + 1]; k++) {
                used.set(numbers[k]);
                touches |= own.get(numbers[k]);
            }
            for (int k = elements.offsets[i]; touches && k < elements.offsets[i + 1]; k++) {
                near.set(numbers[k]);
            }
        }
        if (!used.get(last) || near.get(last)) {
            return false;
        }
        for (long scale = 10; last * scale <= nodes; scale *= 10) {
            for (int longer = (int) (last * scale); longer <= nodes && longer < (last + 1) * scale; longer++) {
                if (!own.get(longer) && (near.get(longer) || !used.get(longer))) {
                    return true;
                }
            }
        }
        return false;
    }
}
