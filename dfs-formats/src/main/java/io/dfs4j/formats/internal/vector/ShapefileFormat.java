package io.dfs4j.formats.internal.vector;

import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.formats.internal.gis.MapLayers;
import io.dfs4j.formats.internal.vector.DbaseWriter.Column;
import io.dfs4j.formats.internal.vector.Feature.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes a shapefile, in the dataset's own projection. Public only for the service loader. */
public final class ShapefileFormat implements DatasetFormat {
    @Override
    public Set<String> extensions() {
        return Set.of("shp");
    }

    @Override
    public void write(Dataset dataset, OutputFiles output) throws IOException {
        if (dataset.geometry() instanceof NetworkGeometry) {
            NetworkShapes.write(dataset, output);
            return;
        }
        MeshOutlines mesh = MeshOutlines.of(dataset, "a shapefile");
        List<Column> columns = new ArrayList<>(List.of(Column.ofIds("id", mesh.mesh()::elementId)));
        for (int i = 0; i < mesh.values().size(); i++) {
            Item item = mesh.dataset().items().get(i);
            double[] values = mesh.values().get(i);
            columns.add(Column.ofValues(MapLayers.name(item), item.dataType(), element -> values[element]));
        }
        boolean degrees = mesh.mesh().coordinates().isGeographic();
        new Shapefile(dataset, output, "")
                .write(Kind.POLYGON, mesh.size(), element -> mesh.ring(element, mesh::node, degrees), columns);
    }
}
