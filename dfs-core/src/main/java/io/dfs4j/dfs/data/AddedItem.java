package io.dfs4j.dfs.data;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The items of a dataset, and one more from a function. */
record AddedItem(Dataset base, Item added, IntFunction<double[]> values) implements ValueReader {
    static Dataset of(Dataset base, Item item, IntFunction<double[]> values) {

        List<Item> items = Stream.concat(base.items().stream(), Stream.of(item)).toList();
        return base.derive(base.geometry(), base.times(), items, new AddedItem(base, item, values));
    }

    /** A loop and no recursion, since thousands of items can be added. */
    @Override
    public void read(int item, int step, double[] into) {
        AddedItem owner = this;
        while (item < owner.base.items().size()) {
            if (!(owner.base.reader instanceof AddedItem earlier)) {
                owner.base.reader.read(item, step, into);
                return;
            }
            owner = earlier;
        }
        double[] given = owner.values.apply(step);
        if (given.length != into.length) {
            throw new IllegalArgumentException("Item '" + owner.added.name() + "' has " + given.length
                    + " values at step " + step + ", but " + base.geometry() + " needs " + into.length);
        }
        System.arraycopy(given, 0, into, 0, into.length);
    }
}
