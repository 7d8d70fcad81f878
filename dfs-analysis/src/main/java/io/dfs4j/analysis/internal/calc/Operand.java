package io.dfs4j.analysis.internal.calc;

import io.dfs4j.dfs.data.Item;

/** Values that a formula takes from outside. */
interface Operand {
    /** Gives values at a step of the input. */
    interface Values {
        /** Puts them at the start of the array. */
        void read(int step, int first, int count, double[] into);

        /** Whether a part costs only what it holds. If not, the array has the size of the item. */
        default boolean readsParts() {
            return true;
        }
    }

    /** The values that go with those of an item of the input, which is refused if they lie elsewhere. */
    Values on(Item places);
}
