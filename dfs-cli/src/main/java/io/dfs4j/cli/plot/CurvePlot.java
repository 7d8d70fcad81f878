package io.dfs4j.cli.plot;

import io.dfs4j.cli.common.UserError;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.LineGeometry;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.Place;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.dfs.model.DataValueType;
import io.dfs4j.dfs.network.GridPoint;
import io.dfs4j.dfs.network.Network;
import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumQuantity;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Values along a line, a reach or a column at each of some steps, with one value axis for all. */
final class CurvePlot implements Figure {
    private final Dataset source;
    private final String title;
    private final String xLabel;
    private final IntFunction<List<Curve>> curves;
    private final PlotStyle style;
    private final Optional<ValueRange> range;

    CurvePlot(Dataset source, String title, String xLabel, PlotStyle style, IntFunction<List<Curve>> curves) {
        this.source = source;
        this.title = title;
        this.xLabel = xLabel;
        this.curves = curves;
        this.style = style;
        boolean oneAxis = curves.apply(0).stream()
                        .map(curve -> curve.quantity.getUnit())
                        .distinct()
                        .count()
                == 1;
        range = style.range()
                .or(() -> frames() == 1 || !oneAxis
                        ? Optional.empty()
                        : Optional.of(Panel.rangeOf(
                                IntStream.range(0, frames()).mapToObj(curves).flatMap(List::stream))));
    }

    static Curve curve(String name, EumQuantity quantity, double[] x, double[] y) {
        Curve curve = new Curve(name, quantity, DataValueType.INSTANTANEOUS, x.length);
        for (int i = 0; i < x.length; i++) {
            if (Double.isFinite(x[i])) {
                curve.add(x[i], y[i]);
            }
        }
        if (curve.corners().isEmpty()) {
            curve.add(0, Double.NaN);
        }
        return curve;
    }

    private static CurvePlot along(Dataset source, double[] x, String label, PlotStyle style) {
        Item item = source.items().get(0);
        String name = Caption.nameOf(item);
        return new CurvePlot(
                source, name, label, style, step -> List.of(curve(name, item.quantity(), x, source.read(item, step))));
    }

    static CurvePlot ofLine(Dataset source, PlotStyle style) {
        LineGeometry line = (LineGeometry) source.geometry();
        double[] x = IntStream.range(0, line.size()).mapToDouble(line::distance).toArray();
        return x[0] == x[x.length - 1] || !line.hasPositions()
                ? along(source, IntStream.range(0, x.length).asDoubleStream().toArray(), "Point", style)
                : along(source, x, Canvas.withUnit("Position along the line", Canvas.unitOf(line.unit())), style);
    }

    /** A line of elements, or a column with its values along x. */
    static CurvePlot ofMesh(Dataset source, PlotStyle style) {
        MeshGeometry mesh = (MeshGeometry) source.geometry();
        Item item = source.items().get(0);
        UnaryOperator<double[]> atValues =
                nodes -> mesh.location(item) == DfsuValueLocation.NODES ? nodes : mesh.meanOfNodes(nodes);
        if (mesh.layerCount() == 0) {
            return along(source, atValues.apply(MeshSection.distances(mesh)), "Distance along the line (m)", style);
        }
        String name = Caption.nameOf(item);
        EumQuantity elevation = new EumQuantity(EumItem.ELEVATION, mesh.zUnit());
        return new CurvePlot(
                source,
                name,
                Canvas.withUnit(name, Canvas.unitOf(item.unit())),
                style,
                step -> List.of(curve(
                        name,
                        elevation,
                        source.read(item, step),
                        atValues.apply(MeshSection.heights(source, mesh, step)))));
    }

    /** The long profile: each item against the chainage, and the bed. */
    static CurvePlot ofReach(Dataset source, String name, PlotStyle style) {
        NetworkGeometry geometry = (NetworkGeometry) source.geometry();
        Network network = geometry.network();
        List<GridPoint> points = network.reaches(name).stream()
                .flatMap(reach -> reach.gridPoints().stream())
                .filter(point -> point.kind() == GridPoint.Kind.WATER_LEVEL)
                .sorted(Comparator.comparingDouble(GridPoint::chainage))
                .toList();
        Curve bed = curve(
                "Bed",
                new EumQuantity(EumItem.BED_LEVEL, network.levelUnit()),
                points.stream().mapToDouble(GridPoint::chainage).toArray(),
                points.stream().mapToDouble(GridPoint::bottomLevel).toArray());
        return new CurvePlot(
                source,
                name,
                Canvas.withUnit("Chainage", Canvas.unitOf(network.chainageUnit())),
                style,
                step -> Stream.concat(
                                source.items().stream().map(item -> alongReach(source, geometry, item, name, step)),
                                Stream.of(bed))
                        .toList());
    }

    private static Curve alongReach(Dataset source, NetworkGeometry geometry, Item item, String reach, int step) {
        int[] indices = geometry.indicesOf(item, Place.reach(reach));
        if (indices.length == 0) {
            throw new UserError(source.name() + " has no '" + item.name() + "' along the reach " + reach);
        }
        return curve(
                item.name(),
                item.quantity(),
                Arrays.stream(indices)
                        .mapToDouble(i -> geometry.locations(item).get(i).chainage())
                        .toArray(),
                Stream.of(source.readSeries(item, indices, step, 1))
                        .mapToDouble(value -> value[0])
                        .toArray());
    }

    @Override
    public int frames() {
        return source.times().size();
    }

    @Override
    public BufferedImage draw(int frame) {
        return new SeriesFigure(curves.apply(frame), xLabel, null, range, style)
                .draw(title, Caption.join(Caption.time(source.times(), frame), Caption.fileOf(source)));
    }
}
