package io.dfs4j.spark;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.GridGeometry;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.data.SpectrumGeometry;
import io.dfs4j.dfs.dfsu.DfsuFileType;
import io.dfs4j.dfs.model.FileKind;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The x and y of each value index of an item, as the model gives them. */
record Positions(IntToDoubleFunction x, IntToDoubleFunction y) {
    /** About what the static items of a mesh take for each of its values. */
    private static final long MESH_BYTES = 28;

    /**
     * What the coordinates would mean, or null if the item has none. The header alone tells.
     *
     * @param toMap whether every grid is put on its map, and not only those that need no geodesy
     */
    static @Nullable CoordinateFrame frame(IDfsFile file, IDfsDynamicItemInfo item, boolean toMap) {
        String projection = file.getFileInfo().getProjection().getWKTString();
        if (FileKind.isFlexibleMesh(file)) {
            // The mesh of a point spectrum spans frequencies, and is no map.
            return DfsuFileType.of(file) == DfsuFileType.DFSU_SPECTRAL_0D
                    ? null
                    : new CoordinateFrame(true, projection);
        }
        Geometry geometry = Geometry.of(file, item);
        return geometry.hasPositions() || geometry instanceof SpectrumGeometry
                ? new CoordinateFrame(isOnMap(geometry, projection, toMap), projection)
                : null;
    }

    private static boolean isOnMap(Geometry geometry, String projection, boolean toMap) {
        if (!(geometry instanceof GridGeometry grid) || projection.isBlank()) {
            return false;
        }
        CoordinateSystem stated = CoordinateSystem.of(projection);
        return toMap
                ? grid.isMap() && grid.coordinates().isLocal() == stated.isLocal()
                : (stated.isLocal() || stated.isGeographic()) && grid.isEven() && grid.isMap();
    }

    /** The coordinates that {@link #frame} tells of. */
    static @Nullable Positions read(IDfsFile file, IDfsDynamicItemInfo item, boolean toMap, HadoopChannel channel) {
        CoordinateFrame frame = frame(file, item, toMap);
        if (frame == null) {
            return null;
        }
        if (FileKind.isFlexibleMesh(file)) {
            channel.expect(MESH_BYTES * item.getElementCount());
            // Left open, since that would close the file.
            return onMesh(Dataset.of(file).geometry(), item.getElementCount());
        }
        Geometry geometry = Geometry.of(file, item);
        if (geometry instanceof SpectrumGeometry spectrum) {
            double[] frequencies = spectrum.frequencies();
            double[] directions = spectrum.directions();
            double[] x = frequencies.length > 0 ? frequencies : directions;
            double[] y = frequencies.length > 0 && directions.length > 0 ? directions : new double[1];
            return new Positions(index -> x[index % x.length], index -> y[index / x.length]);
        }
        return of(geometry instanceof GridGeometry grid && !frame.onMap() ? grid.inOwnCoordinates() : geometry);
    }

    private static @Nullable Positions onMesh(Geometry geometry, int size) {
        if (size == geometry.size()) {
            return of(geometry);
        }
        return geometry instanceof MeshGeometry mesh && size == mesh.nodeCount()
                ? new Positions(mesh::nodeX, mesh::nodeY)
                : null;
    }

    private static Positions of(Geometry geometry) {
        return new Positions(geometry::x, geometry::y);
    }
}
