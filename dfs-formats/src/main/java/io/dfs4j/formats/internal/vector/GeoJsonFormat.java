package io.dfs4j.formats.internal.vector;

import com.google.gson.stream.JsonWriter;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.DatasetFormat;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.data.NetworkGeometry;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.formats.internal.ExactDigits;
import io.dfs4j.formats.internal.gis.MapLayers;
import io.dfs4j.projections.XyPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Writes the elements of a mesh as the polygons of RFC 7946. Public only for the service loader. */
public final class GeoJsonFormat implements DatasetFormat {
    @Override
    public Set<String> extensions() {
        return Set.of("geojson");
    }

    @Override
    public void write(Dataset dataset, OutputFiles output) throws IOException {
        if (dataset.geometry() instanceof NetworkGeometry) {
            NetworkGeoJson.write(dataset, output.path(), true);
            return;
        }
        MeshOutlines mesh = MeshOutlines.of(dataset, "GeoJSON");
        Wgs84 wgs84 = new Wgs84(dataset);
        List<String> names = names(mesh.dataset().items(), List.of());
        try (JsonWriter json = new JsonWriter(Files.newBufferedWriter(output.path()))) {
            begin(json, mesh.dataset(), names);
            json.name("features").beginArray();
            for (int element = 0; element < mesh.size(); element++) {
                feature(json, mesh, names, element, wgs84);
            }
            json.endArray().endObject();
        }
        wgs84.noteMissingShift();
    }

    /** Opens the collection, and writes its time and units. */
    static void begin(JsonWriter json, Dataset dataset, List<String> names) throws IOException {
        json.beginObject().name("type").value("FeatureCollection");
        String time = MapLayers.time(dataset.times(), 0);
        if (!time.isEmpty()) {
            json.name("time").value(time);
        }
        json.name("units").beginObject();
        for (int i = 0; i < names.size(); i++) {
            json.name(names.get(i)).value(MapLayers.unit(dataset.items().get(i)));
        }
        json.endObject();
    }

    static void value(JsonWriter json, String name, double value, Item item) throws IOException {
        json.name(name).jsonValue(Double.isFinite(value) ? ExactDigits.of(value, item.dataType()) : "null");
    }

    private static void feature(JsonWriter json, MeshOutlines mesh, List<String> names, int element, Wgs84 wgs84)
            throws IOException {
        json.beginObject().name("type").value("Feature");
        json.name("id").value(mesh.mesh().elementId(element)).name("properties").beginObject();
        for (int i = 0; i < names.size(); i++) {
            value(
                    json,
                    names.get(i),
                    mesh.values().get(i)[element],
                    mesh.dataset().items().get(i));
        }
        json.endObject().name("geometry").beginObject().name("type").value("Polygon");
        json.name("coordinates").beginArray().beginArray();
        for (XyPoint corner : mesh.ring(element, node -> wgs84.of(mesh.node(node), () -> "node " + (node + 1)), true)) {
            Wgs84.write(json, corner);
        }
        json.endArray().endArray().endObject().endObject();
    }

    static List<String> names(List<Item> items, List<String> taken) {
        List<String> names = new ArrayList<>();
        for (Item item : items) {
            String name = MapLayers.name(item);
            for (int copy = 2; names.contains(name) || taken.contains(name); copy++) {
                name = MapLayers.name(item) + " (" + copy + ")";
            }
            names.add(name);
        }
        return names;
    }
}
