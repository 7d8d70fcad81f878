package io.dfs4j.dfs.data;

import org.jspecify.annotations.Nullable;

/**
 * Where the values of a {@link Dataset} come from. Only {@link #read} must be written; the other methods let a source
 * spare the work for values that nobody asked for.
 *
 * <p>Here an item is its position in the list of items, from 0. Missing is NaN. The dataset checks all arguments first,
 * and passes on the calls of all threads that share it. Its own threads call only if {@link #readsInParallel}.
 */
@FunctionalInterface
public interface ValueReader {
    /** Fills an array that has the item's size with its values at a step. What the array held is of no meaning. */
    void read(int item, int step, double[] into);

    /** {@return whether {@link #readPart} works} */
    default boolean readsParts() {
        return false;
    }

    /** Puts {@code count} values, from the index {@code first} on, at the start of an array, and reads no others. */
    default void readPart(int item, int step, int first, int count, double[] into) {
        throw new UnsupportedOperationException("This source reads whole steps only");
    }

    /**
     * {@return whether {@link Dataset#write} may call {@link #readPart} on threads of its own} Say so if parts can be read
     * at once and in any order at no extra cost, and the same holds for each dataset that this reads.
     */
    default boolean readsInParallel() {
        return false;
    }

    /** {@return some values at consecutive steps, indexed {@code [value][step]}, or null to have whole steps read} */
    default double @Nullable [][] readSeries(int item, int[] indices, int firstStep, int stepCount) {
        return null;
    }

    /** Releases what the source holds. It can be called more than once. */
    default void close() {}
}
