package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.SelectionOptions;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Layer;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.data.PlainGeometry;
import io.dfs4j.dfs.data.PointGeometry;
import io.dfs4j.dfs.data.SpectrumGeometry;
import io.dfs4j.eum.EumItem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;

/** Chooses the picture that suits a dataset. */
public record Plot(SelectionOptions selection, PlotStyle style, DoubleConsumer progress) {
    public Plot {
        Canvas.requireFonts();
    }

    public Figure of(Dataset source) {
        Dataset chosen = select(source);
        Geometry geometry = chosen.geometry();
        if (geometry instanceof PlainGeometry && !selection.hasItems() && geometry.size() > 1) {
            chosen = chosen.select(chosen.items().subList(0, 1));
            geometry = chosen.geometry();
        }
        if (geometry instanceof SpectrumGeometry) {
            return spectrum(source, List.of());
        }
        if (geometry instanceof NetworkGeometry network) {
            return NetworkCells.canShow(network, chosen.items().get(0))
                    ? new MapPlot(frames(one(chosen)), null, style, Caption.of(source, ""))
                    : series(List.of(source), all -> all.at(Place.wholeNetwork()));
        }
        if (geometry instanceof GridGeometry || (geometry instanceof MeshGeometry && geometry.isMap())) {
            return map(source, chosen);
        }
        if (geometry instanceof MeshGeometry mesh) {
            Dataset frames = frames(one(chosen));
            return mesh.dimension() == 2
                    ? new MapPlot(frames, null, style, Caption.of(source, ""))
                    : CurvePlot.ofMesh(frames, style);
        }
        if (geometry.size() > 1 && geometry instanceof LineGeometry) {
            Dataset line = one(chosen);
            return selection.hasOneStep() || style.isAnimated() || line.times().size() == 1
                    ? CurvePlot.ofLine(frames(line), style)
                    : overTime().ofLine(line);
        }
        return series(List.of(source), all -> all);
    }

    private Figure map(Dataset source, Dataset chosen) {
        String layer = selection.layerName();
        if (chosen.geometry().layerCount() > 1) {
            layer = "top layer";
        }
        Dataset vectors = style.arrows(source)
                .map(pair -> frames(flat(selection.applyInSpace(selection.applyInTime(source.select(pair))))))
                .orElse(null);
        return new MapPlot(frames(flat(one(chosen))), vectors, style, Caption.of(source, layer));
    }

    private static Dataset flat(Dataset map) {
        return map.geometry().layerCount() > 0 ? map.layer(Layer.of(-1)) : map;
    }

    /** The places choose one of several spectra. */
    public Figure spectrum(Dataset source, List<Place> places) {
        return SpectrumPlot.of(frames(one(select(source))), places, style);
    }

    public Figure profile(Dataset source, String reach) {
        Dataset chosen = select(source);
        List<Item> levels = chosen.items().stream()
                .filter(item -> item.quantity().getItem().equals(EumItem.WATER_LEVEL))
                .limit(1)
                .toList();
        return CurvePlot.ofReach(
                frames(selection.hasItems() ? chosen : levels.isEmpty() ? one(chosen) : chosen.select(levels)),
                reach,
                style);
    }

    /** The function takes a dataset to its series. */
    public Figure series(List<Dataset> sources, UnaryOperator<Dataset> extraction) {
        if (selection.hasOneStep() || style.isAnimated()) {
            throw new UserError(sources.get(0).name() + " is drawn over all its steps; "
                    + (style.isAnimated() ? "write a .png" : "leave out --step"));
        }
        List<Dataset> series = new ArrayList<>();
        for (Dataset source : sources) {
            // A gauge has one item and no layers, whatever the model beside it calls for.
            boolean gauge = sources.size() > 1 && source.geometry() instanceof PointGeometry;
            Dataset chosen = !gauge
                    ? select(source)
                    : selection.applyInTime(
                            selection.hasItems() && source.items().size() > 1
                                    ? selection.applyToItems(source)
                                    : source);
            series.add(extraction.apply(chosen));
        }
        return overTime().of(series, selection.hasItems());
    }

    private SeriesPlot overTime() {
        return new SeriesPlot(style, progress);
    }

    private Dataset select(Dataset source) {
        if (source.items().isEmpty() || source.times().size() == 0) {
            throw new UserError(source.name() + " has no values to draw");
        }
        return selection.apply(source);
    }

    private Dataset one(Dataset chosen) {
        if (selection.hasItems() && chosen.items().size() > 1) {
            throw new UserError("a plot of " + chosen.name() + " shows one item; give --item once");
        }
        return chosen.select(chosen.items().subList(0, 1));
    }

    /** A still picture shows the first of the chosen steps. */
    private Dataset frames(Dataset chosen) {
        return style.isAnimated() || chosen.times().size() == 1 ? chosen : chosen.steps(0);
    }
}
