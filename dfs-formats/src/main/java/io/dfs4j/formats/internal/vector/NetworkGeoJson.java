package io.dfs4j.formats.internal.vector;

import com.google.gson.stream.JsonWriter;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Item;
import io.dfs4j.dfs.internal.naming.EnumWords;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.network.NetworkLocation;
import io.dfs4j.dfs.network.Reach;
import io.dfs4j.formats.internal.vector.NetworkFeatures.Site;
import io.dfs4j.projections.XyPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes one step of a network as GeoJSON: a point for each location, and a polygon for a catchment that has one. */
public final class NetworkGeoJson {
    private static final List<String> OWN_NAMES =
            List.of("kind", "location", "chainage", "structure", "bottom level", "ground level", "from", "to");
    /** GDAL and QGIS heed this member of the older GeoJSON, and then do not take metres for degrees. */
    private static final String LOCAL = "LOCAL_CS[\"NON-UTM\",UNIT[\"metre\",1]]";

    private final JsonWriter json;
    private final NetworkFeatures features;
    private final List<Item> items;
    private final List<String> names;
    private final @Nullable Wgs84 wgs84;

    private NetworkGeoJson(JsonWriter json, Dataset dataset, NetworkFeatures features, @Nullable Wgs84 wgs84) {
        this.json = json;
        this.features = features;
        this.wgs84 = wgs84;
        items = dataset.items();
        names = GeoJsonFormat.names(items, OWN_NAMES);
    }

    /** With {@code wholeNetwork}, also the line of each reach, and the nodes and catchments that have no value. */
    public static void write(Dataset dataset, Path path, boolean wholeNetwork) throws IOException {
        NetworkFeatures features = new NetworkFeatures(dataset, "GeoJSON", wholeNetwork);
        // Most network files name no projection, though their coordinates have one.
        Wgs84 wgs84 = dataset.geometry().coordinates().isLocal() ? null : new Wgs84(dataset);
        try (JsonWriter json = new JsonWriter(Files.newBufferedWriter(path))) {
            NetworkGeoJson writer = new NetworkGeoJson(json, dataset, features, wgs84);
            GeoJsonFormat.begin(json, dataset, writer.names);
            if (wgs84 == null) {
                json.name("crs").beginObject().name("type").value("name");
                json.name("properties").beginObject().name("name").value(LOCAL);
                json.endObject().endObject();
            }
            json.name("features").beginArray();
            for (Reach reach : wholeNetwork ? features.network().reaches() : List.<Reach>of()) {
                writer.reach(reach);
            }
            for (Site site : features.sites()) {
                writer.site(site);
            }
            json.endArray().endObject();
        }
        if (wgs84 == null) {
            Notes.say(
                    dataset.name(),
                    "it names no projection, so the GeoJSON has its own x and y, and no longitude and latitude;"
                            + " assign the projection in the GIS");
        } else {
            wgs84.noteMissingShift();
        }
    }

    private void begin(String kind, String location) throws IOException {
        json.beginObject().name("type").value("Feature").name("properties").beginObject();
        json.name("kind").value(kind).name("location").value(location);
    }

    private void reach(Reach reach) throws IOException {
        begin("line", reach.name());
        json.name("from")
                .value(features.network().nodes().get(reach.startNode()).id());
        json.name("to").value(features.network().nodes().get(reach.endNode()).id());
        end("LineString", 1, features.line(reach), reach.name());
    }

    private void site(Site site) throws IOException {
        NetworkLocation at = site.location();
        begin(EnumWords.of(at.kind()), at.id());
        if (at.gridPoint() >= 0) {
            json.name("chainage").value(at.chainage());
        }
        if (!at.structure().isEmpty()) {
            json.name("structure").value(at.structure());
        }
        level("bottom level", features.bottomLevel(at));
        level("ground level", features.groundLevel(at));
        for (Map.Entry<Integer, Double> entry : site.values().entrySet()) {
            GeoJsonFormat.value(json, names.get(entry.getKey()), entry.getValue(), items.get(entry.getKey()));
        }
        List<XyPoint> ring = features.ring(at);
        if (ring.isEmpty()) {
            end("Point", 0, features.point(at), at.label());
        } else {
            end("Polygon", 2, ring, at.label());
        }
    }

    private void level(String name, double level) throws IOException {
        if (Float.isFinite((float) level)) {
            json.name(name).value((float) level);
        }
    }

    /** The depth is how many arrays lie around a position. */
    private void end(String type, int depth, List<XyPoint> points, String label) throws IOException {
        json.endObject().name("geometry");
        if (points.isEmpty()) {
            json.nullValue().endObject();
            return;
        }
        json.beginObject().name("type").value(type).name("coordinates");
        for (int i = 0; i < depth; i++) {
            json.beginArray();
        }
        for (XyPoint point : points) {
            if (wgs84 == null) {
                json.beginArray().value(point.x()).value(point.y()).endArray();
            } else {
                Wgs84.write(json, wgs84.of(point, () -> "\"" + label + "\""));
            }
        }
        for (int i = 0; i < depth; i++) {
            json.endArray();
        }
        json.endObject().endObject();
    }
}
