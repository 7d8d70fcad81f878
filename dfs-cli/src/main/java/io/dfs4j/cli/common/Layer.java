package io.dfs4j.cli.common;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A mixin for {@code --layer}, which counts as {@code --step} does in every command and kind of file. */
public final class Layer {
    @Option(
            names = "--layer",
            paramLabel = "N",
            description = "The layer of a dfs3 or 3D dfsu, from 0 at the bottom; -1 is the top, and the default.")
    @Nullable
    Integer layer;

    public boolean isGiven() {
        return layer != null;
    }

    /** The chosen layer or else the top one, from 0 at the bottom. */
    public int index(String fileName, int layers) {
        return Indices.resolve(fileName, "layer", layer == null ? -1 : layer, layers);
    }

    /** Refuses the option, where it would have no effect. */
    public void requireNone(String fileName) {
        if (layer != null) {
            throw new UserError(fileName + " has no layer to choose; leave out --layer");
        }
    }

    /** Such as {@code layer 0 (bottom)}; empty if there is only one. */
    public static String name(int index, int layers) {
        String end = index == layers - 1 ? " (top)" : index == 0 ? " (bottom)" : "";
        return layers == 1 ? "" : "layer " + index + end;
    }
}
