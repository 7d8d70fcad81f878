package io.dfs4j.analysis;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Computes an item from another, value by value. It is immutable. */
public final class Calculation {
    private final Item result;
    private final DoubleUnaryOperator function;
    private final String source;

    private Calculation(Item result, DoubleUnaryOperator function, String source) {
        this.result = result;
        this.function = function;
        this.source = source;
    }

    /** {@return an item as a function of another} A gap stays a gap, and the function does not see it. */
    public static Calculation of(Item result, DoubleUnaryOperator function, String source) {
        return new Calculation(result, function, source);
    }

    /** {@return a dataset's items and the computed one} */
    public Dataset apply(Dataset input) {
        Item item = input.item(source);
        return input.with(
                result,
                step -> Arrays.stream(input.read(item, step))
                        .map(value -> Double.isNaN(value) ? value : function.applyAsDouble(value))
                        .toArray());
    }
}
