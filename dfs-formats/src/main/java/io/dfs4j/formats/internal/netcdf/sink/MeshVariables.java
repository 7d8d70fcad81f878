package io.dfs4j.formats.internal.netcdf.sink;

import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.DfsuValueLocation;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcType;
import io.dfs4j.formats.internal.netcdf.classic.ClassicWriter;
import io.dfs4j.formats.internal.netcdf.classic.VariableDraft;
import java.util.List;

/** A flat mesh or a line of elements. */
final class MeshVariables {
    private MeshVariables() {}

    static void add(ClassicWriter file, ItemVariables items, MeshGeometry mesh) {
        UgridTopology topology = topology(file, new MapCoordinates(file, mesh.coordinates()), mesh);
        for (Item item : items.dataset.items()) {
            if (mesh.location(item) == DfsuValueLocation.FACES) {
                throw new IllegalArgumentException("values on the sides of elements are not written to netCDF");
            }
            boolean onNodes = mesh.location(item) == DfsuValueLocation.NODES;
            topology.place(items.add(item, List.of(onNodes ? topology.nodes : topology.elements)), onNodes, "");
        }
    }

    static UgridTopology topology(ClassicWriter file, MapCoordinates map, MeshGeometry mesh) {
        UgridTopology topology = new UgridTopology(
                file, map, mesh.dimension(), mesh.nodeCount(), mesh::nodeX, mesh::nodeY, mesh.elements());
        if (mesh.location() == DfsuValueLocation.ELEMENTS) {
            topology.addCentres(mesh::x, mesh::y);
        }
        // QGIS takes the bed from the variable that is named as the mesh and _node_z.
        for (VariableDraft ofNodes : zAndCodes(file, topology.variable, topology.nodes, mesh)) {
            topology.place(ofNodes, true, "");
        }
        return topology;
    }

    static List<VariableDraft> zAndCodes(
            ClassicWriter file, VariableDraft owner, NcDimension nodes, MeshGeometry mesh) {
        VariableDraft z = file.fixed(owner.name() + "_node_z", NcType.DOUBLE, List.of(nodes), mesh::nodeZ);
        AxisVariables.withUnit(z.with("long_name", "z of the nodes"), mesh.zUnit());
        VariableDraft codes = file.fixed(owner.name() + "_node_code", NcType.INT, List.of(nodes), mesh::nodeCode)
                .with("long_name", "boundary code of the nodes");
        owner.with(MikeAttributes.NODES, z.name() + " " + codes.name());
        return List.of(z, codes);
    }
}
