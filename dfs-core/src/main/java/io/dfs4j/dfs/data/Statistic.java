package io.dfs4j.dfs.data;

import java.util.function.UnaryOperator;

/** One figure for many steps, for {@link Dataset#overTime}. Each leaves gaps out, and is a gap if all are. */
public final class Statistic {
    /** The least value. That of a direction is the least number. */
    public static final Statistic MIN = new Statistic("Min", Item::withFractions, Extreme::least);
    /** The greatest value. That of a direction is the greatest number. */
    public static final Statistic MAX = new Statistic("Max", Item::withFractions, Extreme::greatest);
    /**
     * The mean. Means over steps of uneven length weigh by that length, and all else weighs the same. Directions are
     * averaged as unit vectors, and give a gap if they cancel.
     */
    public static final Statistic MEAN = new Statistic("Mean", Item::withFractions, Mean::of);

    /** Makes the reducer for some values of an item, which leaves its result at their indices in an array. */
    interface Method {
        Reducer start(StepWeights weights, Item item, double[] result, int first, int count);
    }

    private final String label;
    private final UnaryOperator<Item> meaning;
    final Method method;

    private Statistic(String label, UnaryOperator<Item> meaning, Method method) {
        this.label = label;
        this.meaning = meaning;
        this.method = method;
    }

    Item describe(Item source) {
        return meaning.apply(source).withName(label + ": " + source.name());
    }

    /** {@return the word with which the names of its items start} */
    @Override
    public String toString() {
        return label;
    }
}
