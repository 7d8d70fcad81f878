package io.dfs4j.cli.plot;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.network.MapPoint;
import io.dfs4j.dfs.network.Network;
import io.dfs4j.dfs.network.NetworkLocation;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The reaches, nodes and catchments of a network, coloured where a quantity is computed and grey elsewhere. */
record NetworkCells(NetworkGeometry geometry, Item item) implements Cells {
    private static final Color PLAIN = new Color(0xBBBBBB);
    /** A straight stretch is coloured in so many pieces, each after its nearest grid point. */
    private static final int PIECES = 4;

    /** Global items and bare catchments lie nowhere, and some files have all positions at 0. */
    static boolean canShow(NetworkGeometry geometry, Item item) {
        return geometry.locations(item).stream().anyMatch(at -> Double.isFinite(at.x() + at.y()))
                && !new NetworkCells(geometry, item).bounds().isEmpty();
    }

    @Override
    public Rectangle2D bounds() {
        Network network = geometry.network();
        List<MapPoint> points = Stream.of(
                        network.reaches().stream().flatMap(reach -> reach.line().stream()),
                        network.catchments().stream().flatMap(catchment -> catchment.outline().stream()),
                        geometry.locations(item).stream().map(at -> new MapPoint(at.x(), at.y(), 0)))
                .flatMap(some -> some)
                .toList();
        Rectangle2D box = Cells.around(
                points.stream().mapToDouble(MapPoint::x), points.stream().mapToDouble(MapPoint::y));
        // A straight river still needs a frame.
        double margin = Math.max(box.getWidth(), box.getHeight()) / 30;
        return new Rectangle2D.Double(
                box.getX() - margin, box.getY() - margin, box.getWidth() + 2 * margin, box.getHeight() + 2 * margin);
    }

    @Override
    public void paint(Canvas canvas, AffineTransform toPage, double[] values, Colours colours) {
        Graphics2D graphics = canvas.graphics;
        Network network = geometry.network();
        List<NetworkLocation> places = geometry.locations(item);
        Map<Integer, List<Integer>> onReach = new HashMap<>();
        List<Integer> dots = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            NetworkLocation at = places.get(i);
            if (Double.isNaN(values[i])) {
                continue;
            }
            if (at.kind() == NetworkLocation.Kind.REACH
                    && network.reaches().get(at.index()).line().size() > 1) {
                onReach.computeIfAbsent(at.index(), reach -> new ArrayList<>()).add(i);
            } else if (at.kind() == NetworkLocation.Kind.CATCHMENT
                    && network.catchments().get(at.index()).outline().size() > 2) {
                graphics.setColor(colours.of(values[i]));
                graphics.fill(path(network.catchments().get(at.index()).outline(), toPage));
            } else if (Double.isFinite(at.x() + at.y())) {
                dots.add(i);
            }
        }
        graphics.setColor(PLAIN);
        graphics.setStroke(Canvas.THIN);
        network.catchments().forEach(catchment -> graphics.draw(path(catchment.outline(), toPage)));
        network.reaches().forEach(reach -> graphics.draw(path(reach.line(), toPage)));
        float size = network.reaches().size() > 1000 ? 1.5f : 3;
        graphics.setStroke(new BasicStroke(size, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        onReach.forEach((reach, indices) ->
                paintReach(graphics, toPage, network.reaches().get(reach).line(), indices, i -> colours.of(values[i])));
        for (int i : dots) {
            Point2D at = toPage.transform(
                    new Point2D.Double(places.get(i).x(), places.get(i).y()), null);
            graphics.setColor(colours.of(values[i]));
            graphics.fill(new Ellipse2D.Double(at.getX() - size, at.getY() - size, 2 * size, 2 * size));
        }
    }

    private void paintReach(
            Graphics2D graphics,
            AffineTransform toPage,
            List<MapPoint> line,
            List<Integer> indices,
            IntFunction<Color> colour) {
        List<NetworkLocation> places = geometry.locations(item);
        for (int i = 1; i < line.size(); i++) {
            MapPoint from = line.get(i - 1);
            double dx = (line.get(i).x() - from.x()) / PIECES;
            double dy = (line.get(i).y() - from.y()) / PIECES;
            for (int piece = 0; piece < PIECES; piece++) {
                double x = from.x() + piece * dx;
                double y = from.y() + piece * dy;
                graphics.setColor(colour.apply(Collections.min(
                        indices,
                        Comparator.comparingDouble(index -> Point2D.distanceSq(
                                x + dx / 2,
                                y + dy / 2,
                                places.get(index).x(),
                                places.get(index).y())))));
                graphics.draw(toPage.createTransformedShape(new Line2D.Double(x, y, x + dx, y + dy)));
            }
        }
    }

    private static Path2D path(List<MapPoint> points, AffineTransform toPage) {
        Path2D path = new Path2D.Double();
        points.stream().limit(1).forEach(point -> path.moveTo(point.x(), point.y()));
        points.forEach(point -> path.lineTo(point.x(), point.y()));
        path.transform(toPage);
        return path;
    }
}
