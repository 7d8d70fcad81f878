package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.gis.MapLayers;
import io.dfs4j.formats.internal.gis.Sidecars;
import io.dfs4j.formats.internal.vector.DbaseWriter.Column;
import io.dfs4j.formats.internal.vector.Feature.Kind;
import io.dfs4j.projections.XyPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/** Writes a shapefile, in the dataset's own projection. Public only for the service loader. */
public final class ShapefileFormat implements DatasetFormat {
    private static final List<String> SPATIAL_INDICES = List.of("qix", "sbn", "sbx");

    @Override
    public Set<String> extensions() {
        return Set.of("shp");
    }

    @Override
    public void write(Dataset dataset, OutputFiles output) throws IOException {
        writeMesh(MeshOutlines.of(dataset, "a shapefile"), output);
        GisProjection.writeBeside(output, dataset.geometry().coordinates());
        // A GIS would look for the new shapes where the index of the old file has them, and makes an index anew.
        for (String extension : SPATIAL_INDICES) {
            Files.deleteIfExists(Sidecars.named(output.target(), extension));
        }
    }

    private static void writeMesh(MeshOutlines mesh, OutputFiles output) throws IOException {
        List<Column> columns = new ArrayList<>(List.of(Column.ofIds("id", mesh.mesh()::elementId)));
        for (int i = 0; i < mesh.values().size(); i++) {
            Item item = mesh.dataset().items().get(i);
            double[] values = mesh.values().get(i);
            columns.add(Column.ofValues(MapLayers.name(item), item, element -> values[element]));
        }
        boolean degrees = mesh.mesh().coordinates().isGeographic();
        ShapeWriter.write(output, Kind.POLYGON, mesh.size(), element -> {
            List<XyPoint> ring = mesh.ring(element, mesh::node, degrees);
            // Here an outer ring runs clockwise.
            Collections.reverse(ring);
            return ring;
        });
        DbaseWriter.write(output, mesh.size(), columns);
    }
}
