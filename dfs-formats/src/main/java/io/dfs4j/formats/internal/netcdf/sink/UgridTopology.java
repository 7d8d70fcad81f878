package io.dfs4j.formats.internal.netcdf.sink;

import io.dfs4j.dfs.dfsu.Connectivity;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.classic.ClassicWriter;
import io.dfs4j.formats.internal.netcdf.classic.VariableDraft;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A UGRID mesh of one or two dimensions, with its nodes and its edges or faces. */
final class UgridTopology {
    final NcDimension nodes;
    final NcDimension elements;
    final VariableDraft variable;
    private final MapCoordinates map;
    private final String location;
    private final String nodePositions;
    private String centres = "";

    UgridTopology(
            ClassicWriter file,
            MapCoordinates map,
            int dimension,
            int nodeCount,
            IntToDoubleFunction x,
            IntToDoubleFunction y,
            Connectivity table) {
        this.map = map;
        String name = "mesh" + dimension + "d";
        location = dimension == 1 ? "edge" : "face";
        file.attribute("Conventions", "CF-1.9 UGRID-1.0");
        nodes = file.dimension(name + "_nNodes", nodeCount);
        elements = file.dimension(name + (dimension == 1 ? "_nEdges" : "_nFaces"), table.size());
        variable = file.fixed(name, NcType.INT, List.of(), i -> 0);
        nodePositions = map.pair(name + "_node_", List.of(nodes), x, y);
        VariableDraft corners = connectivity(file, name + "_" + location + "_nodes", elements, table)
                .with("cf_role", location + "_node_connectivity");
        variable.with("cf_role", "mesh_topology")
                .with("topology_dimension", dimension)
                .with("node_coordinates", nodePositions)
                .with("node_dimension", nodes.name())
                .with(location + "_node_connectivity", corners.name())
                .with(location + "_dimension", elements.name());
    }

    /** The nodes of each element from 0, filled up with -1. */
    static VariableDraft connectivity(ClassicWriter file, String name, NcDimension elements, Connectivity table) {
        int width = Arrays.stream(table.getNodeCounts()).max().orElse(0);
        VariableDraft variable = file.fixed(
                name,
                NcType.INT,
                List.of(elements, file.dimension(name + "_max", width)),
                i -> i % width < table.getNodeCount(i / width) ? table.getNodeIndex(i / width, i % width) : -1);
        return (width > 2 ? variable.with("_FillValue", -1) : variable).with("start_index", 0);
    }

    void addCentres(IntToDoubleFunction x, IntToDoubleFunction y) {
        centres = map.pair(variable.name() + "_" + location + "_", List.of(elements), x, y);
        variable.with(location + "_coordinates", centres);
    }

    /** Says that a variable lies on the nodes, or else on the elements, and which further coordinates it has. */
    VariableDraft place(VariableDraft data, boolean onNodes, String further) {
        return data.with("mesh", variable.name())
                .with("location", onNodes ? "node" : location)
                .with("coordinates", ((onNodes ? nodePositions : centres) + " " + further).strip())
                .with("grid_mapping", map.mapping());
    }
}
