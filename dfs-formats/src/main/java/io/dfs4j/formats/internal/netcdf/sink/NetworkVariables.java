package io.dfs4j.formats.internal.netcdf.sink;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.dfsu.Connectivity;
import io.dfs4j.dfs.network.GridPoint;
import io.dfs4j.dfs.network.NetworkLocation;
import io.dfs4j.dfs.network.Node;
import io.dfs4j.dfs.network.Reach;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.classic.ClassicWriter;
import io.dfs4j.formats.internal.netcdf.classic.VariableDraft;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A network as a UGRID mesh of one dimension, whose nodes are the network's nodes and then the grid points of each
 * reach. Series of structures, catchments and the whole model lie along a dimension of their own.
 */
final class NetworkVariables {
    private final ClassicWriter file;
    private final ItemVariables items;
    private final NetworkGeometry geometry;
    private final List<NetworkLocation> nodes = new ArrayList<>();
    private final List<int[]> edges = new ArrayList<>();
    /** The position among the nodes of each reach's first grid point. */
    private final List<Integer> firstPoints = new ArrayList<>();

    private final Map<NetworkLocation, Integer> others = new LinkedHashMap<>();

    NetworkVariables(ClassicWriter file, ItemVariables items, NetworkGeometry geometry) {
        this.file = file;
        this.items = items;
        this.geometry = geometry;
        for (Node node : geometry.network().nodes()) {
            nodes.add(new NetworkLocation(
                    NetworkLocation.Kind.NODE, node.id(), nodes.size(), -1, Double.NaN, "", node.x(), node.y()));
        }
        geometry.network().reaches().forEach(this::addReach);
        items.dataset.items().stream()
                .flatMap(item -> geometry.locations(item).stream())
                .filter(location -> nodeOf(location) < 0)
                .forEach(location -> others.putIfAbsent(location, others.size()));
    }

    private void addReach(Reach reach) {
        List<Integer> chain = new ArrayList<>(List.of(reach.startNode()));
        int index = firstPoints.size();
        firstPoints.add(nodes.size());
        for (GridPoint point : reach.gridPoints()) {
            chain.add(nodes.size());
            nodes.add(new NetworkLocation(
                    NetworkLocation.Kind.REACH,
                    reach.name(),
                    index,
                    chain.size() - 2,
                    point.chainage(),
                    "",
                    point.x(),
                    point.y()));
        }
        chain.add(reach.endNode());
        chain.removeIf(node -> node < 0);
        for (int i = 1; i < chain.size(); i++) {
            edges.add(new int[] {chain.get(i - 1) + 1, chain.get(i) + 1});
        }
    }

    private int nodeOf(NetworkLocation location) {
        return switch (location.kind()) {
            case NODE -> edges.isEmpty() ? -1 : location.index();
            case REACH -> edges.isEmpty() ? -1 : firstPoints.get(location.index()) + location.gridPoint();
            default -> -1;
        };
    }

    void add() {
        MapCoordinates map = new MapCoordinates(file, geometry.coordinates());
        UgridTopology mesh = edges.isEmpty()
                ? null
                : new UgridTopology(
                        file,
                        map,
                        1,
                        nodes.size(),
                        i -> nodes.get(i).x(),
                        i -> nodes.get(i).y(),
                        Connectivity.of(edges.toArray(int[][]::new)));
        if (mesh != null) {
            labels("mesh1d_node_label", mesh.nodes, nodes);
        }
        List<NetworkLocation> sites = List.copyOf(others.keySet());
        NcDimension site = sites.isEmpty() ? null : file.dimension("site", sites.size());
        if (site != null) {
            labels("site_label", site, sites);
            map.pair(
                    "site_",
                    List.of(site),
                    i -> sites.get(i).x(),
                    i -> sites.get(i).y());
        }
        for (Item item : items.dataset.items()) {
            List<NetworkLocation> all = geometry.locations(item);
            int[] atNodes = all.stream().mapToInt(this::nodeOf).toArray();
            int[] atSites =
                    all.stream().mapToInt(any -> others.getOrDefault(any, -1)).toArray();
            boolean onMesh = Arrays.stream(atNodes).anyMatch(node -> node >= 0);
            if (mesh != null && onMesh) {
                mesh.place(variable(item, item.name(), mesh.nodes, atNodes), true, "mesh1d_node_label");
            }
            if (site != null && Arrays.stream(atSites).anyMatch(index -> index >= 0)) {
                variable(item, item.name() + (onMesh ? " at sites" : ""), site, atSites)
                        .with("coordinates", "site_x site_y site_label")
                        .with("grid_mapping", map.mapping());
            }
        }
    }

    /** With the place along the dimension of each of the item's values, or -1. */
    private VariableDraft variable(Item item, String name, NcDimension along, int[] places) {
        int[] indices = new int[along.length()];
        Arrays.fill(indices, -1);
        for (int i = 0; i < places.length; i++) {
            if (places[i] >= 0) {
                if (indices[places[i]] >= 0) {
                    throw new IllegalArgumentException("'" + item.name() + "' has two series at "
                            + geometry.locations(item).get(i).label());
                }
                indices[places[i]] = i;
            }
        }
        return items.add(item, name, List.of(along), indices)
                .with(
                        MikeAttributes.SERIES,
                        Arrays.stream(places).filter(place -> place >= 0).toArray());
    }

    private void labels(String name, NcDimension along, List<NetworkLocation> locations) {
        List<byte[]> texts = locations.stream()
                .map(location -> location.label().getBytes(StandardCharsets.UTF_8))
                .toList();
        int width = texts.stream().mapToInt(text -> text.length).reduce(1, Math::max);
        file.variable(name, NcType.CHAR, List.of(along, file.dimension(name + "_length", width)), (step, out) -> {
                    for (byte[] text : texts) {
                        out.put(Arrays.copyOf(text, width));
                    }
                })
                .with("long_name", "id, reach:chainage, or structure:reach:chainage")
                .with("_Encoding", "utf-8");
    }
}
