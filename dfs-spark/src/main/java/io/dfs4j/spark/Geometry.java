package io.dfs4j.spark;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import io.dfs4j.dfs.model.IDfsProjection;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The x and y of each value index of an item. */
record Geometry(IntToDoubleFunction x, IntToDoubleFunction y) {
    /** What the coordinates would mean, or null if the item has none. The header alone tells. */
    static @Nullable Frame frame(IDfsFile file, IDfsDynamicItemInfo item) {
        IDfsProjection projection = file.getFileInfo().getProjection();
        MeshGeometry mesh = MeshGeometry.of(file);
        if (mesh != null) {
            return mesh.places(item) ? new Frame(true, projection.getWKTString()) : null;
        }
        IDfsSpatialAxis axis = item.getSpatialAxis();
        return GridGeometry.of(axis) == null
                ? null
                : new Frame(MapGrid.of(projection, axis) != null, projection.getWKTString());
    }

    /** The coordinates that {@link #frame} tells of. */
    static @Nullable Geometry read(IDfsFile file, IDfsDynamicItemInfo item, HadoopChannel channel) {
        MeshGeometry mesh = MeshGeometry.of(file);
        if (mesh != null) {
            channel.expect(mesh.leastBytes());
            return mesh.places(item) ? mesh.read(item) : null;
        }
        Geometry onMap = MapGrid.of(file.getFileInfo().getProjection(), item.getSpatialAxis());
        return onMap != null ? onMap : GridGeometry.of(item.getSpatialAxis());
    }
}
