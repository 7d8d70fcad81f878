package io.dfs4j.dfs.dfsu;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which nodes make each element, held flat: a million triangles take 16 MB, and no million small arrays. It cannot be
 * changed, so threads can share it.
 *
 * <pre>{@code
 * Connectivity elements = mesh.getConnectivity();
 * for (int corner = 0; corner < elements.getNodeCount(7); corner++) {
 *     System.out.println(mesh.getX()[elements.getNodeIndex(7, corner)]);
 * }
 * }</pre>
 */
public final class Connectivity {
    static final Connectivity EMPTY = new Connectivity(new int[1], new int[0]);

    /** Where each element starts in {@link #numbers}, and then where the last one ends. */
    final int[] offsets;

    final int[] numbers;

    Connectivity(int[] offsets, int[] numbers) {
        this.offsets = offsets;
        this.numbers = numbers;
    }

    /**
     * {@return a copy of flat arrays}
     *
     * @param nodeCounts the number of nodes of each element
     * @param nodeNumbers the node numbers, from 1, element after element
     * @throws IllegalArgumentException if the counts do not add up to the length of {@code nodeNumbers}
     */
    public static Connectivity of(int[] nodeCounts, int[] nodeNumbers) {
        return around(nodeCounts, nodeNumbers.clone());
    }

    /** {@return a copy of a table with a row of node numbers, from 1, for each element} */
    public static Connectivity of(int[][] elementTable) {
        int[] offsets = new int[elementTable.length + 1];
        for (int i = 0; i < elementTable.length; i++) {
            int[] row = elementTable[i];
            offsets[i + 1] = Math.addExact(offsets[i], row == null ? 0 : row.length);
        }
        int[] numbers = new int[offsets[elementTable.length]];
        for (int i = 0; i < elementTable.length; i++) {
            for (int k = offsets[i]; k < offsets[i + 1]; k++) {
                numbers[k] = elementTable[i][k - offsets[i]];
            }
        }
        return new Connectivity(offsets, numbers);
    }

    /** Like {@link #of(int[], int[])}, but keeps the numbers. */
    static Connectivity around(int[] counts, int[] numbers) {
        int[] offsets = new int[counts.length + 1];
        long total = 0;
        for (int i = 0; i < counts.length; i++) {
            if (counts[i] < 0) {
                throw new IllegalArgumentException("the node count at index " + i + " is " + counts[i]);
            }
            total += counts[i];
            offsets[i + 1] = (int) total;
        }
        if (total != numbers.length) {
            throw new IllegalArgumentException(
                    "the node counts add up to " + total + ", but there are " + numbers.length + " node numbers");
        }
        return new Connectivity(offsets, numbers);
    }

    /** {@return the number of elements, or of faces if this holds faces} */
    public int size() {
        return offsets.length - 1;
    }

    /** {@return how many nodes the element at an index has} */
    public int getNodeCount(int element) {
        return offsets[element + 1] - offsets[element];
    }

    /** {@return the index into the node arrays of one corner of an element} All three count from 0. */
    public int getNodeIndex(int element, int corner) {
        return numbers[offsets[element] + Objects.checkIndex(corner, getNodeCount(element))] - 1;
    }

    /** {@return a new array with the number of nodes of each element} */
    public int[] getNodeCounts() {
        int[] counts = new int[size()];
        Arrays.setAll(counts, this::getNodeCount);
        return counts;
    }

    /** {@return a new array with the node numbers, from 1, element after element} */
    public int[] getNodeNumbers() {
        return numbers.clone();
    }

    /** {@return a new table with a row of node numbers, from 1, for each element} */
    public int[][] toTable() {
        int[][] table = new int[size()][];
        Arrays.setAll(table, i -> Arrays.copyOfRange(numbers, offsets[i], offsets[i + 1]));
        return table;
    }

    /** MIKE's type code of each element. A quadrilateral is 25, upright or flat. */
    int[] elementTypes() {
        int[] types = new int[size()];
        Arrays.setAll(types, i -> switch (getNodeCount(i)) {
            case 2 -> 11;
            case 3 -> 21;
            case 4 -> 25;
            case 6 -> 32;
            case 8 -> 33;
            default -> 0;
        });
        return types;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Connectivity that
                && Arrays.equals(offsets, that.offsets)
                && Arrays.equals(numbers, that.numbers);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(offsets) + Arrays.hashCode(numbers);
    }
}
