package io.dfs4j.dfs.data;

import io.dfs4j.dfs.dfsu.MeshFile;
import io.dfs4j.dfs.model.DfsSimpleType;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** A mesh file as a dataset, and the mesh of a dataset as a file. */
final class MeshFormat implements DatasetFormat {
    @Override
    public Dataset open(Path file) {
        return describe(
                new MeshGeometry(MeshFile.readMesh(file)), Provenance.of("").readFrom(file));
    }

    static Dataset describe(MeshGeometry geometry, Provenance origin) {
        MeshFile mesh = (MeshFile) geometry.mesh;
        Item z = Item.of("z", mesh.getEumQuantity()).withDataType(DfsSimpleType.DOUBLE);
        ValueReader reader =
                (item, step, into) -> System.arraycopy(geometry.meanOfNodes(mesh.getZ()), 0, into, 0, into.length);
        return new Dataset(origin.stored(null, geometry), geometry, Times.none(), List.of(z), reader, null);
    }

    @Override
    public Set<String> extensions() {
        return Set.of("mesh");
    }

    @Override
    public void write(Dataset dataset, OutputFiles output) {
        Geometry geometry = dataset.geometry() instanceof SpectrumGeometry spectra && spectra.hasPositions()
                ? spectra.places()
                : dataset.geometry();
        if (!(geometry instanceof MeshGeometry mesh)) {
            throw geometry.cannot("has no mesh");
        }
        if (dataset.origin.content() != Provenance.Content.SELECTED
                && !dataset.items().isEmpty()) {
            throw new IllegalArgumentException(
                    "a mesh file has room only for the z of its nodes, so the computed values would be lost; write a .dfsu");
        }
        mesh.toMeshFile().write(output.path());
    }
}
