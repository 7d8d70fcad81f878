package io.dfs4j.formats.internal.netcdf.sink;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.Layer;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.dfsu.DfsuLayers;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.classic.ClassicWriter;
import io.dfs4j.formats.internal.netcdf.classic.VariableDraft;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A layered mesh as UGRID has it: the mesh that it covers, and a dimension of layers, with gaps below the bed. Its own
 * nodes and elements go with it, for the way back.
 */
final class VolumeVariables {
    private VolumeVariables() {}

    static void add(ClassicWriter file, ItemVariables items, MeshGeometry mesh) {
        Dataset dataset = items.dataset;
        MapCoordinates map = new MapCoordinates(file, mesh.coordinates());
        List<NcDimension> space = new ArrayList<>(List.of(file.dimension("layer", mesh.layerCount())));
        file.fixed("layer", NcType.INT, List.copyOf(space), i -> i).with("long_name", "layer, from 0 at the bottom");
        // A single column covers no mesh.
        UgridTopology top = dataset.layer(Layer.TOP).geometry() instanceof MeshGeometry flat
                ? MeshVariables.topology(file, map, flat)
                : null;
        if (top != null) {
            space.add(top.elements);
        }
        DfsuLayers layers = mesh.columns();
        int columns = layers.getNumberOfColumns();
        int[] indices = IntStream.range(0, columns * mesh.layerCount())
                .map(i -> layers.getElement(i % columns, i / columns + 1).orElse(-1))
                .toArray();
        VariableDraft volume = file.fixed("volume", NcType.INT, space, i -> indices[i])
                .with("long_name", "index of the element in the dfsu, from 0")
                .with("_FillValue", -1)
                .with(MikeAttributes.TYPE, type(mesh).name())
                .with(MikeAttributes.SIGMA_LAYERS, layers.getNumberOfSigmaLayers())
                .with("grid_mapping", map.mapping());
        addParts(file, items, map, mesh, volume);
        Dataset heights = dataset.heights().orElseThrow();
        VariableDraft z = items.overTime("z", heights.item(1), space, (step, out) -> {
                    double[] atNodes = out.array(mesh.nodeCount());
                    ItemVariables.read(heights, heights.item(1), step, atNodes);
                    items.gather(mesh.meanOfNodes(atNodes), indices, out);
                })
                .with("long_name", "z of the centre of the element")
                .with("positive", "up");
        for (Item item : dataset.items()) {
            if (mesh.location(item) != DfsuValueLocation.ELEMENTS) {
                throw new IllegalArgumentException("'" + item.name() + "' does not have a value for each element");
            }
            VariableDraft variable = items.add(item, item.name(), space, indices)
                    .with(MikeAttributes.VOLUME, volume.name())
                    .with("coordinates", z.name());
            if (top != null) {
                top.place(variable, false, z.name());
            }
        }
    }

    private static void addParts(
            ClassicWriter file, ItemVariables items, MapCoordinates map, MeshGeometry mesh, VariableDraft volume) {
        NcDimension nodes = file.dimension("volume_nNodes", mesh.nodeCount());
        String positions = map.pair("volume_node_", List.of(nodes), mesh::nodeX, mesh::nodeY);
        MeshVariables.zAndCodes(file, volume, nodes, mesh);
        VariableDraft elements = UgridTopology.connectivity(
                file, "volume_nodes", file.dimension("volume_nElements", mesh.size()), mesh.elements());
        Dataset heights = items.dataset.heights().orElseThrow();
        Item z = heights.item(1);
        VariableDraft moving = items.overTime(
                        "volume_node_height", z, List.of(nodes), (step, out) -> items.stream(heights, z, step, out))
                .with("long_name", z.name());
        volume.with(MikeAttributes.PARTS, positions + " " + elements.name() + " " + moving.name());
    }

    private static DfsuFileType type(MeshGeometry mesh) {
        boolean sigma = mesh.columns().getNumberOfSigmaLayers() == mesh.layerCount();
        return switch (mesh.dimension()) {
            case 1 -> DfsuFileType.DFSU_VERTICAL_COLUMN;
            case 2 -> sigma ? DfsuFileType.DFSU_VERTICAL_PROFILE_SIGMA : DfsuFileType.DFSU_VERTICAL_PROFILE_SIGMA_Z;
            default -> sigma ? DfsuFileType.DFSU_3D_SIGMA : DfsuFileType.DFSU_3D_SIGMA_Z;
        };
    }
}
