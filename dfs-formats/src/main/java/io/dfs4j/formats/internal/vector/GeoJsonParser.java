package io.dfs4j.formats.internal.vector;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.formats.internal.csv.TextEncodings;
import io.dfs4j.formats.internal.gis.GisProjection;
import io.dfs4j.formats.internal.gis.TextLines;
import io.dfs4j.formats.internal.vector.Feature.Kind;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads GeoJSON, a feature at a time. It is in WGS 84 unless it names another system, as its older form may. */
public final class GeoJsonParser {
    private final Path path;
    private final List<Feature> features = new ArrayList<>();

    private GeoJsonParser(Path path) {
        this.path = path;
    }

    public static FeatureFile read(Path path, @Nullable String givenProjection) throws IOException {
        GeoJsonParser parser = new GeoJsonParser(path);
        JsonObject root;
        try (JsonReader json = new JsonReader(TextLines.reader(path, charset(path)))) {
            json.setStrictness(Strictness.STRICT);
            root = parser.root(json);
        } catch (JsonParseException | MalformedJsonException | EOFException e) {
            String message = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            int place = message.indexOf(" at line ");
            throw new DfsException(path + " is cut, or is not JSON" + (place < 0 ? "" : message.substring(place)), e);
        }
        if (!text(root.get("type")).equals("FeatureCollection")) {
            parser.add(root);
        }
        Optional<String> projection = Optional.ofNullable(givenProjection).or(() -> parser.system(root.get("crs")));
        return new FeatureFile(parser.features, projection.map(text -> GisProjection.of(text, path)));
    }

    private static Charset charset(Path path) throws IOException {
        if (TextEncodings.marked(path).isPresent() || TextEncodings.isUtf8(path)) {
            return StandardCharsets.UTF_8;
        }
        Notes.say(path, "it is not UTF-8, as GeoJSON should be, so its names are read as Windows-1252");
        return Charset.forName("windows-1252");
    }

    /** The members of the file's object, but for its features, which are taken on the way. */
    private JsonObject root(JsonReader json) throws IOException {
        if (json.peek() != JsonToken.BEGIN_OBJECT) {
            throw new DfsException(path + " is not GeoJSON: it does not start with '{'");
        }
        JsonObject root = new JsonObject();
        json.beginObject();
        while (json.hasNext()) {
            String name = json.nextName();
            if (name.equals("features") && json.peek() == JsonToken.BEGIN_ARRAY) {
                json.beginArray();
                while (json.hasNext()) {
                    add(object(JsonParser.parseReader(json)));
                }
                json.endArray();
            } else {
                root.add(name, JsonParser.parseReader(json));
            }
        }
        json.endObject();
        if (json.peek() != JsonToken.END_DOCUMENT) {
            throw new DfsException(path + " holds more than one object");
        }
        return root;
    }

    private Optional<String> system(@Nullable JsonElement crs) {
        if (crs == null || crs.isJsonNull()) {
            // Programs write projected coordinates too, and do not say so.
            boolean degrees = features.stream()
                    .flatMap(feature -> feature.parts().stream())
                    .allMatch(xy -> IntStream.range(0, xy.length).allMatch(i -> Math.abs(xy[i]) <= 360));
            return degrees ? Optional.of("LONG/LAT") : Optional.empty();
        } else if (crs instanceof JsonObject named && named.get("properties") instanceof JsonObject properties) {
            if (text(named.get("type")).equalsIgnoreCase("EPSG")) {
                return Optional.of("EPSG:" + text(properties.get("code")));
            } else if (properties.has("name")) {
                return Optional.of(text(properties.get("name")));
            }
        }
        throw GisProjection.unusable(path, "its crs has no name, and a link is not followed", null);
    }

    private void add(JsonObject feature) {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (feature.get("properties") instanceof JsonObject properties) {
            properties.asMap().forEach((name, value) -> attributes.put(name, text(value)));
        }
        if (feature.has("id")) {
            attributes.putIfAbsent("id", text(feature.get("id")));
        }
        List<double[]> parts = new ArrayList<>();
        Kind kind = collect(text(feature.get("type")).equals("Feature") ? feature.get("geometry") : feature, parts);
        features.add(new Feature(kind, parts, attributes));
    }

    private Kind collect(@Nullable JsonElement element, List<double[]> parts) {
        if (element == null || element.isJsonNull()) {
            return Kind.NOTHING;
        }
        JsonObject geometry = object(element);
        JsonElement coordinates = geometry.get("coordinates");
        String type = text(geometry.get("type"));
        return switch (type) {
            case "Point" -> nested(coordinates, 0, Kind.POINT, parts);
            case "MultiPoint" -> nested(coordinates, 1, Kind.POINT, parts);
            case "LineString" -> nested(coordinates, 0, Kind.LINE, parts);
            case "MultiLineString" -> nested(coordinates, 1, Kind.LINE, parts);
            case "Polygon" -> nested(coordinates, 1, Kind.POLYGON, parts);
            case "MultiPolygon" -> nested(coordinates, 2, Kind.POLYGON, parts);
            case "GeometryCollection" -> {
                Kind kind = Kind.NOTHING;
                for (JsonElement member : array(geometry.get("geometries"))) {
                    Kind next = collect(member, parts);
                    if (kind != Kind.NOTHING && next != kind) {
                        throw fault("it mixes kinds of geometry");
                    }
                    kind = next;
                }
                yield kind;
            }
            default -> throw fault(TextLines.quote(type) + " is no type of GeoJSON");
        };
    }

    private Kind nested(@Nullable JsonElement element, int depth, Kind kind, List<double[]> parts) {
        JsonArray list = array(element);
        if (depth > 0) {
            list.forEach(member -> nested(member, depth - 1, kind, parts));
        } else if (!list.isEmpty()) {
            List<JsonElement> positions = kind == Kind.POINT ? List.of(list) : list.asList();
            double[] xy = new double[2 * positions.size()];
            for (int i = 0; i < xy.length; i++) {
                JsonArray position = array(positions.get(i / 2));
                JsonElement number = position.size() < 2 ? position : position.get(i % 2);
                if (!number.isJsonPrimitive() || !number.getAsJsonPrimitive().isNumber()) {
                    throw fault("a position does not start with two numbers");
                }
                xy[i] = number.getAsDouble();
            }
            parts.add(xy);
        }
        return kind;
    }

    private JsonObject object(JsonElement element) {
        if (element instanceof JsonObject object) {
            return object;
        }
        throw fault("an object is missing");
    }

    private JsonArray array(@Nullable JsonElement element) {
        if (element instanceof JsonArray array) {
            return array;
        }
        throw fault("its coordinates are missing, or are not nested as its type asks");
    }

    private static String text(@Nullable JsonElement element) {
        return element != null && element.isJsonPrimitive() ? element.getAsString() : "";
    }

    private DfsException fault(String cause) {
        return new DfsException(path + ", feature " + (features.size() + 1) + ": " + cause);
    }
}
