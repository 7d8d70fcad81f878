package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.network.MapPoint;
import io.dfs4j.dfs.network.Network;
import io.dfs4j.dfs.network.NetworkLocation;
import io.dfs4j.dfs.network.NetworkLocation.Kind;
import io.dfs4j.dfs.network.Node;
import io.dfs4j.dfs.network.Reach;
import io.dfs4j.formats.internal.gis.MapLayers;
import io.dfs4j.projections.XyPoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** One step of a network as a table: a row for each location, with the values of the items that it has. */
public final class NetworkFeatures {
    /**
     * One location.
     *
     * @param values by the position of their item; an item that is not computed here has none, and a gap is NaN
     */
    public record Site(NetworkLocation location, Map<Integer, Double> values) {}

    /** A file could hold a quantity twice at one place. */
    private record Key(NetworkLocation location, int repeat) {}

    private static final Comparator<Site> ORDER = Comparator.comparing(
            Site::location,
            Comparator.comparing((NetworkLocation at) -> at.kind() == Kind.STRUCTURE ? Kind.REACH : at.kind())
                    .thenComparingInt(NetworkLocation::index)
                    .thenComparingInt(NetworkLocation::gridPoint)
                    .thenComparing(NetworkLocation::structure));

    private final Network network;
    private final double metres;
    private final List<Site> sites;

    /** With {@code everyPart}, nodes and catchments that have none of the items are rows too. */
    public NetworkFeatures(Dataset dataset, String format, boolean everyPart) {
        if (!(dataset.geometry() instanceof NetworkGeometry geometry)) {
            throw MapLayers.unfit(dataset.geometry(), format + " takes a network");
        }
        MapLayers.requireOneStep(MapLayers.flat(dataset), format);
        network = geometry.network();
        metres = MapLayers.metres(geometry.coordinates());
        Map<Key, Site> found = new HashMap<>();
        for (int position = 0; position < dataset.items().size(); position++) {
            List<NetworkLocation> locations = geometry.locations(dataset.items().get(position));
            double[] values = dataset.read(dataset.items().get(position), 0);
            Map<NetworkLocation, Integer> repeats = new HashMap<>();
            for (int i = 0; i < values.length; i++) {
                Key key = new Key(locations.get(i), repeats.merge(locations.get(i), 1, Integer::sum));
                found.computeIfAbsent(key, NetworkFeatures::empty).values().put(position, values[i]);
            }
        }
        if (everyPart) {
            network.locations().stream()
                    .filter(at -> at.kind() != Kind.REACH)
                    .forEach(at -> found.computeIfAbsent(new Key(at, 1), NetworkFeatures::empty));
        }
        sites = found.entrySet().stream()
                .sorted(Map.Entry.<Key, Site>comparingByValue(ORDER)
                        .thenComparingInt(entry -> entry.getKey().repeat()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static Site empty(Key key) {
        return new Site(key.location(), new TreeMap<>());
    }

    public Network network() {
        return network;
    }

    /** Nodes, then the points of each reach in turn, catchments, and the whole model. */
    public List<Site> sites() {
        return sites;
    }

    /** The invert or bed, or NaN. */
    public double bottomLevel(NetworkLocation at) {
        if (at.gridPoint() >= 0) {
            return network.reaches()
                    .get(at.index())
                    .gridPoints()
                    .get(at.gridPoint())
                    .bottomLevel();
        }
        return at.kind() == Kind.NODE ? node(at).bottomLevel() : Double.NaN;
    }

    public double groundLevel(NetworkLocation at) {
        return at.kind() == Kind.NODE ? node(at).groundLevel() : Double.NaN;
    }

    private Node node(NetworkLocation at) {
        return network.nodes().get(at.index());
    }

    /** In metres or degrees, like the lines; none if the location has no position. */
    List<XyPoint> point(NetworkLocation at) {
        return scaled(Stream.of(new MapPoint(at.x(), at.y(), 0)));
    }

    /** Two points or more, or none. A reach that has no line of its own runs through its grid points. */
    List<XyPoint> line(Reach reach) {
        List<XyPoint> line = scaled(reach.line().stream());
        if (line.size() < 2) {
            line = scaled(reach.gridPoints().stream().map(at -> new MapPoint(at.x(), at.y(), 0)));
        }
        return line.size() < 2 ? List.of() : line;
    }

    /** The closed outline of a catchment, counter-clockwise; none for any other location, or if it has none. */
    List<XyPoint> ring(NetworkLocation at) {
        if (at.kind() != Kind.CATCHMENT) {
            return List.of();
        }
        List<XyPoint> ring = new ArrayList<>(scaled(network.catchments().get(at.index()).outline().stream()));
        if (!ring.isEmpty() && !ring.get(0).equals(ring.get(ring.size() - 1))) {
            ring.add(ring.get(0));
        }
        return ring.size() < 4 ? List.of() : MeshOutlines.counterClockwise(ring);
    }

    private List<XyPoint> scaled(Stream<MapPoint> points) {
        return points.filter(at -> Double.isFinite(at.x() + at.y()))
                .map(at -> new XyPoint(at.x() * metres, at.y() * metres))
                .toList();
    }
}
