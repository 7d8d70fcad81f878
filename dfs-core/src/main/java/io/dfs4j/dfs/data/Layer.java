package io.dfs4j.dfs.data;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One layer of a dfs3 or of a layered mesh, for {@link Dataset#layer}. */
public final class Layer {
    /** The highest wet cell of each column. */
    public static final Layer TOP = new Layer(-1, true);
    /** The lowest wet cell of each column, whatever its number. */
    public static final Layer BOTTOM = new Layer(0, true);

    private final int number;
    /** Whether this follows the water, and not a number. */
    final boolean wet;

    private Layer(int number, boolean wet) {
        this.number = number;
        this.wet = wet;
    }

    /**
     * {@return the layer of a number, from 0 at the bottom of the model or from -1 at its top} Shallow columns do not
     * reach the lowest layers.
     */
    public static Layer of(int number) {
        return new Layer(number, false);
    }

    /** The index from 0; for the wet layers that at which the search starts. */
    int index(String source, int layers) {
        int index = number < 0 ? layers + number : number;
        if (index < 0 || index >= layers) {
            throw new IllegalArgumentException(
                    source + " has the layers 0 to " + (layers - 1) + ", but layer " + number + " was asked for");
        }
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Layer that && number == that.number && wet == that.wet;
    }

    @Override
    public int hashCode() {
        return Objects.hash(number, wet);
    }

    @Override
    public String toString() {
        return !wet ? "layer " + number : number == 0 ? "bottom layer" : "top layer";
    }
}
