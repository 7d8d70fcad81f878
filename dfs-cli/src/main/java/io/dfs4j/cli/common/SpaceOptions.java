package io.dfs4j.cli.common;

import io.dfs4j.analysis.OverDepth;
import io.dfs4j.dfs.data.Area;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Layer;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.formats.FeatureReader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The part of {@link SelectionOptions} that chooses in space. */
public final class SpaceOptions {
    @Option(
            names = "--layer",
            paramLabel = "N|top|bottom|mean",
            description = "One layer of a dfs3 or a layered dfsu: the highest or lowest wet cell of each column, their"
                    + " mean by thickness, or a number from 0 at the bottom of the model; -1 is its top.")
    @Nullable
    String layer;

    @Option(names = "--depth", paramLabel = "METRES", description = "The values so far below the surface of each step.")
    @Nullable
    Double depth;

    @Option(names = "--column", paramLabel = "X,Y", description = "The profile of the water column at a point.")
    @Nullable
    String column;

    @Option(
            names = "--area",
            paramLabel = "XMIN,YMIN,XMAX,YMAX|FILE",
            description = "Keep the cells or elements whose centre is inside a box in the file's map coordinates, or"
                    + " inside the polygons of a shapefile or GeoJSON.")
    @Nullable
    String area;

    boolean isGiven() {
        return layer != null || depth != null || column != null || area != null;
    }

    String layerName() {
        if (layer == null) {
            return depth != null ? "depth " + Words.number(depth) + " m" : column != null ? "column at " + column : "";
        }
        String word = layer.toLowerCase(Locale.ROOT);
        return word.equals("mean") ? "depth mean" : word.matches(".*[0-9]") ? "layer " + word : word + " layer";
    }

    Dataset apply(Dataset source) {
        if (Stream.of(layer, depth, column).filter(Objects::nonNull).count() > 1 || (column != null && area != null)) {
            throw new UserError("give only one of --layer, --depth and --column, and no --area with --column");
        }
        Dataset chosen = overDepth(source);
        return area == null ? chosen : within(chosen, area);
    }

    private Dataset overDepth(Dataset source) {
        if (column != null) {
            double[] point = Words.numbers(column);
            if (point.length != 2) {
                throw new UserError("--column takes X,Y in the file's map coordinates, but got '" + column + "'");
            }
            return OverDepth.profile(Place.xy(point[0], point[1])).apply(source);
        }
        if (layer == null) {
            return depth == null ? source : OverDepth.at(depth).apply(source);
        }
        if (layer.matches("[-+]?[0-9]{1,9}")) {
            return source.layer(Layer.of(Integer.parseInt(layer)));
        }
        return switch (layer.toLowerCase(Locale.ROOT)) {
            case "top" -> source.layer(Layer.TOP);
            case "bottom" -> source.layer(Layer.BOTTOM);
            case "mean" -> OverDepth.mean().apply(source);
            default -> throw new UserError("--layer takes top, bottom, mean or a number, but got '" + layer + "'");
        };
    }

    private static Dataset within(Dataset source, String text) {
        if (source.geometry() instanceof NetworkGeometry) {
            throw new UserError(source.name() + " is a network, which --area cannot cut; 'dfs extract' takes its nodes,"
                    + " reaches and catchments by name");
        }
        double[] edges = Words.numbers(text);
        if (edges.length == 4) {
            return source.within(Area.box(edges[0], edges[1], edges[2], edges[3]));
        }
        Path file = Path.of(text);
        if (!FeatureReader.reads(file)) {
            throw new UserError("--area takes XMIN,YMIN,XMAX,YMAX, or a .shp or .geojson file, but got '" + text + "'");
        }
        return Input.alsoFrom(source.within(PolygonFiles.union(file, source)), file);
    }
}
