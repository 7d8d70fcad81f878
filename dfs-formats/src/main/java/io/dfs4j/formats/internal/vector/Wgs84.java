package io.dfs4j.formats.internal.vector;

import com.google.gson.stream.JsonWriter;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.projections.Epsg;
import io.dfs4j.projections.MapProjection;
import io.dfs4j.projections.ProjectionException;
import io.dfs4j.projections.Reprojector;
import io.dfs4j.projections.XyPoint;
import io.dfs4j.projections.XyzPoint;
import java.io.IOException;
import java.util.function.Supplier;

/** Gives a dataset's positions in the longitude and latitude of GeoJSON. */
final class Wgs84 {
    /** Nine decimals of a degree are a tenth of a millimetre. */
    private static final double DIGITS = 1e9;

    private final Dataset dataset;
    private final String projection;
    private final Reprojector reprojector;

    Wgs84(Dataset dataset) {
        if (dataset.geometry().coordinates().isLocal()) {
            throw new IllegalArgumentException("it is in local coordinates (NON-UTM), which have no longitude and"
                    + " latitude as GeoJSON needs; a .shp takes them");
        }
        this.dataset = dataset;
        projection = dataset.geometry().coordinates().projection();
        reprojector = Epsg.reprojector(projection, "EPSG:4326");
    }

    /** Speaks up if the datum is on another ellipsoid than WGS 84 and GRS 80, and no shift is known. */
    void noteMissingShift() {
        XyzPoint shift = reprojector.datumShift(0, 0, 0);
        if (reprojector.getDoDatumConversions()
                && shift.x() == 0
                && shift.y() == 0
                && shift.z() == 0
                && !projection.contains("TOWGS84")
                && Math.abs(new MapProjection(projection).geo2Xyz(0, 0, 0).x() - 6_378_137) > 1) {
            Notes.say(
                    dataset.name(),
                    "its projection gives no shift from its datum to WGS 84 (TOWGS84), so positions may be off by"
                            + " hundreds of metres"
                            + (Epsg.codeOf(projection).isPresent() ? "; a .shp leaves the shift to the GIS" : ""));
        }
    }

    /** Of a point in metres or degrees, with its longitude between -180 and 180. */
    XyPoint of(XyPoint point, Supplier<String> name) {
        String problem = "it is no place on earth";
        try {
            XyPoint moved = reprojector.convert(point.x(), point.y());
            if (Double.isFinite(moved.x()) && Math.abs(moved.y()) <= 90) {
                return MeshOutlines.near(moved, 0);
            }
        } catch (ProjectionException e) {
            problem = String.valueOf(e.getMessage());
        }
        throw new IllegalArgumentException(
                name.get() + " at " + point.x() + ", " + point.y() + " does not fit the file's projection: " + problem);
    }

    static void write(JsonWriter json, XyPoint lonLat) throws IOException {
        json.beginArray();
        json.value(Math.rint(lonLat.x() * DIGITS) / DIGITS).value(Math.rint(lonLat.y() * DIGITS) / DIGITS);
        json.endArray();
    }
}
