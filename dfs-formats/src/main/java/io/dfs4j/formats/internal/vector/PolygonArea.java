package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.data.Area;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;

/** The points that an odd number of a feature's rings enclose, so holes and islands need no sorting out. */
public final class PolygonArea implements Area {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private final String name;
    private final boolean degrees;
    private final Envelope bounds;
    private final IndexedPointInAreaLocator locator;

    PolygonArea(String name, List<double[]> rings, boolean degrees) {
        this.name = name;
        this.degrees = degrees;
        MultiPolygon all = FACTORY.createMultiPolygon(
                rings.stream().map(PolygonArea::polygon).toArray(Polygon[]::new));
        bounds = all.getEnvelopeInternal();
        locator = new IndexedPointInAreaLocator(all);
    }

    /** The points that are in any of some polygons, of which there is at least one. */
    public static Area union(List<PolygonArea> parts) {
        STRtree tree = new STRtree();
        parts.forEach(part -> tree.insert(part.bounds, part));
        tree.build();
        Area plain = (x, y) -> {
            List<?> near = tree.query(new Envelope(x, x, y, y));
            return near.stream().anyMatch(part -> ((PolygonArea) part).holds(x, y));
        };
        return (x, y) -> anyWayRound(plain, parts.get(0).degrees, x, y);
    }

    private static Polygon polygon(double[] xy) {
        List<Coordinate> ring = new ArrayList<>();
        for (int i = 0; i < xy.length; i += 2) {
            ring.add(new Coordinate(xy[i], xy[i + 1]));
        }
        ring.add(ring.get(0));
        return FACTORY.createPolygon(ring.toArray(Coordinate[]::new));
    }

    @Override
    public boolean contains(double x, double y) {
        return anyWayRound(this::holds, degrees, x, y);
    }

    /** A grid may count its longitudes from 0 to 360. */
    private static boolean anyWayRound(Area area, boolean degrees, double x, double y) {
        return area.contains(x, y) || (degrees && (area.contains(x - 360, y) || area.contains(x + 360, y)));
    }

    private boolean holds(double x, double y) {
        return bounds.contains(x, y) && locator.locate(new Coordinate(x, y)) != Location.EXTERIOR;
    }

    @Override
    public String name() {
        return name;
    }
}
