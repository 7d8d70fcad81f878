package io.dfs4j.cli.gis;

import com.google.gson.stream.JsonWriter;
import io.dfs4j.cli.common.UserError;
import io.dfs4j.formats.internal.table.CsvExport;
import io.dfs4j.projections.MapProjection;
import io.dfs4j.projections.ProjectionException;
import io.dfs4j.projections.Reprojector;
import io.dfs4j.projections.XyPoint;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Writes the elements of a mesh as the polygons of RFC 7946, in WGS 84. */
public final class GeoJson {
    private static final String WGS_84 = "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137,"
            + "298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]";
    /** Nine decimals of a degree are a tenth of a millimetre. */
    private static final double DIGITS = 1e9;

    private final MeshLayer mesh;
    private final String fileName;
    private final Reprojector toWgs84;
    private final List<String> names = new ArrayList<>();

    public GeoJson(MeshLayer mesh, String fileName) {
        this.mesh = mesh;
        this.fileName = fileName;
        if (mesh.projection().isBlank() || MapProjection.isLocal(mesh.projection())) {
            throw new UserError(fileName + " is in local coordinates (NON-UTM), which have no longitude and latitude"
                    + " as GeoJSON needs; 'dfs plot' draws it");
        }
        try {
            toWgs84 = new Reprojector(mesh.projection(), WGS_84);
        } catch (ProjectionException e) {
            throw new UserError(fileName + ": " + e.getMessage(), e);
        }
        for (Field field : mesh.fields()) {
            String name = field.name();
            for (int copy = 2; names.contains(name); copy++) {
                name = field.name() + " (" + copy + ")";
            }
            names.add(name);
        }
    }

    /** Whether the datum is on another ellipsoid than WGS 84 and GRS 80, and the file does not say how far off it lies. */
    public boolean lacksDatumShift() {
        String projection = mesh.projection();
        return MapProjection.hasDatum(projection)
                && !projection.contains("TOWGS84")
                && Math.abs(new MapProjection(projection).geo2Xyz(0, 0, 0).x() - 6_378_137) > 1;
    }

    /**
     * Writes the file, an element at a time.
     *
     * @param time when the values hold, or empty
     */
    public void write(Path path, String time, DoubleConsumer progress) throws IOException {
        try (JsonWriter json = new JsonWriter(Files.newBufferedWriter(path, StandardCharsets.UTF_8))) {
            json.beginObject().name("type").value("FeatureCollection");
            if (!time.isEmpty()) {
                json.name("time").value(time);
            }
            json.name("units").beginObject();
            for (int i = 0; i < names.size(); i++) {
                json.name(names.get(i)).value(mesh.fields().get(i).unit());
            }
            json.endObject().name("features").beginArray();
            for (int element = 0; element < mesh.elements().length; element++) {
                feature(json, element);
                progress.accept((element + 1.0) / mesh.elements().length);
            }
            json.endArray().endObject();
        }
    }

    private void feature(JsonWriter json, int element) throws IOException {
        json.beginObject().name("type").value("Feature").name("id").value(mesh.ids()[element]);
        json.name("properties").beginObject();
        for (int i = 0; i < names.size(); i++) {
            Field field = mesh.fields().get(i);
            double value = field.value(element);
            json.name(names.get(i)).jsonValue(Double.isFinite(value) ? CsvExport.text(value, field.type()) : "null");
        }
        json.endObject().name("geometry").beginObject().name("type").value("Polygon");
        json.name("coordinates").beginArray().beginArray();
        for (XyPoint corner : ring(mesh.elements()[element])) {
            json.beginArray();
            json.value(Math.rint(corner.x() * DIGITS) / DIGITS).value(Math.rint(corner.y() * DIGITS) / DIGITS);
            json.endArray();
        }
        json.endArray().endArray().endObject().endObject();
    }

    /** Closed and counter-clockwise. An element across the 180th meridian stays whole, and reaches beyond it. */
    private List<XyPoint> ring(int[] nodes) {
        List<XyPoint> ring = new ArrayList<>();
        for (int node : nodes) {
            XyPoint point = lonLat(node - 1);
            double near = ring.isEmpty() ? 0 : ring.get(0).x();
            ring.add(new XyPoint(point.x() - 360 * Math.rint((point.x() - near) / 360), point.y()));
        }
        XyPoint first = ring.get(0);
        ring.add(first);
        double area = 0;
        for (int i = 1; i < ring.size(); i++) {
            XyPoint from = ring.get(i - 1);
            XyPoint to = ring.get(i);
            area += (from.x() - first.x()) * (to.y() - first.y()) - (to.x() - first.x()) * (from.y() - first.y());
        }
        if (area < 0) {
            Collections.reverse(ring);
        }
        return ring;
    }

    private XyPoint lonLat(int node) {
        String problem = "it is no place on earth";
        try {
            XyPoint point = toWgs84.convert(mesh.x()[node], mesh.y()[node]);
            if (Double.isFinite(point.x()) && Math.abs(point.y()) <= 90) {
                return point;
            }
        } catch (ProjectionException e) {
            problem = String.valueOf(e.getMessage());
        }
        throw new UserError(fileName + ": node " + (node + 1) + " at " + mesh.x()[node] + ", " + mesh.y()[node]
                + " does not fit the file's projection: " + problem);
    }
}
