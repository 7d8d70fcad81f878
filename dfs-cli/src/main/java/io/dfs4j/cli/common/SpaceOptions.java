package io.dfs4j.cli.common;

import io.dfs4j.dfs.data.Area;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Layer;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The part of {@link SelectionOptions} that chooses in space. */
public final class SpaceOptions {
    @Option(
            names = "--layer",
            paramLabel = "N|top|bottom",
            description = "One layer of a dfs3 or a layered dfsu: the highest or lowest wet cell of each column, or a"
                    + " number from 0 at the bottom of the model; -1 is its top.")
    @Nullable
    String layer;

    @Option(
            names = "--area",
            paramLabel = "XMIN,YMIN,XMAX,YMAX",
            description = "Keep the cells or elements whose centre is inside, in the file's map coordinates.")
    @Nullable
    String area;

    boolean isGiven() {
        return layer != null || area != null;
    }

    String layerName() {
        return layer == null
                ? ""
                : layer.matches(".*[0-9]") ? "layer " + layer : layer.toLowerCase(Locale.ROOT) + " layer";
    }

    Dataset apply(Dataset source) {
        Dataset chosen = layer == null ? source : source.layer(layer(layer));
        return area == null ? chosen : chosen.within(box(area));
    }

    private static Layer layer(String text) {
        if (text.matches("[-+]?[0-9]{1,9}")) {
            return Layer.of(Integer.parseInt(text));
        }
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "top" -> Layer.TOP;
            case "bottom" -> Layer.BOTTOM;
            default -> throw new UserError("--layer takes top, bottom or a number, but got '" + text + "'");
        };
    }

    private static Area box(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 4 || !Stream.of(parts).allMatch(part -> part.strip().matches(Words.NUMBER))) {
            throw new UserError("--area takes XMIN,YMIN,XMAX,YMAX, but got '" + text + "'");
        }
        double[] edges = Stream.of(parts).mapToDouble(Double::parseDouble).toArray();
        return Area.box(edges[0], edges[1], edges[2], edges[3]);
    }
}
