package io.dfs4j.formats.internal.netcdf.source;

import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.formats.internal.netcdf.MikeAttributes;
import io.dfs4j.formats.internal.netcdf.NcDimension;
import io.dfs4j.formats.internal.netcdf.NcFile;
import io.dfs4j.formats.internal.netcdf.NcVariable;
import java.io.IOException;
import java.util.List;

/** A UGRID mesh of faces, or of edges along a line. */
final class UgridMesh {
    private UgridMesh() {}

    private static String elementOf(NcVariable mesh) {
        return mesh.attributes().number("topology_dimension", 2) == 1 ? "edge" : "face";
    }

    /** The dimension of a variable along its mesh; none if it lies on neither the nodes nor the elements. */
    static List<NcDimension> dimensionOf(NcFile file, NcVariable mesh, NcVariable variable) {
        String location = variable.text("location");
        String holder = location.equals("node")
                ? "node_coordinates"
                : location.equals(elementOf(mesh)) ? location + "_node_connectivity" : "";
        return file.namedBy(mesh, holder).stream()
                .flatMap(any -> any.dimensions().stream())
                .filter(variable.dimensions()::contains)
                .limit(1)
                .toList();
    }

    static CfSpace of(NetcdfSource source, CfFrame frame, NcVariable variable) throws IOException {
        if (frame.space().isEmpty()) {
            throw variable.fault("has the location '" + variable.text("location")
                    + "', but is on neither the nodes nor the elements of its mesh");
        }
        MeshGeometry mesh = geometry(source, frame.placing().get(0), variable);
        if (mesh.size() != frame.space().get(0).length()) {
            throw variable.fault("does not have one value for each of the " + mesh.size() + " places of its mesh");
        }
        return new CfSpace(mesh, List.of(CfAxis.plain(frame.space().get(0))));
    }

    /** For the values of a variable, which may be the mesh itself. */
    static MeshGeometry geometry(NetcdfSource source, NcVariable mesh, NcVariable variable) throws IOException {
        NcFile file = source.file();
        String element = elementOf(mesh);
        NcVariable table = file.require(mesh, element + "_node_connectivity", 1).get(0);
        List<NcVariable> positions = file.require(mesh, "node_coordinates", 2);
        MeshNodes nodes = MeshNodes.of(source, mesh, positions.get(0), positions.get(1), variable);
        int[][] elements = nodes.elements(table, mesh.text(element + "_dimension"));
        boolean line = element.equals("edge");
        for (int i = 0; i < elements.length; i++) {
            if (line ? elements[i].length != 2 : elements[i].length < 3 || elements[i].length > 4) {
                throw table.fault("has " + elements[i].length + " nodes for " + element + " " + i + ", but an element"
                        + " of a MIKE mesh has " + (line ? "2" : "3 or 4"));
            }
        }
        boolean onNodes = variable.text("location").equals("node");
        if (line) {
            return nodes.toDfsu(onNodes ? DfsuFileType.DFSU_NODES : DfsuFileType.DFSU_1D, elements, builder -> {});
        }
        MeshNodes coded = mesh.attributes().has(MikeAttributes.NODES) ? nodes : nodes.asMikeHasThem(elements);
        return onNodes ? coded.toDfsu(DfsuFileType.DFSU_NODES, elements, builder -> {}) : coded.toFlat(elements);
    }
}
