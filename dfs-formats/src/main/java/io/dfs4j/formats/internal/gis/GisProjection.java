package io.dfs4j.formats.internal.gis;

import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.OutputFiles;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.projections.Epsg;
import io.dfs4j.projections.MapProjection;
import io.dfs4j.projections.ProjectionException;
import io.dfs4j.projections.Reprojector;
import io.dfs4j.projections.XyPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The coordinate system of a GIS file.
 *
 * @param text the string for a MIKE file
 * @param unit the metres or degrees in one unit of the file's coordinates
 */
public record GisProjection(String text, double unit) {
    public static final GisProjection LOCAL = new GisProjection("NON-UTM", 1);

    /** How GDAL and ArcGIS say that a system is unknown. */
    private static final Pattern NO_PLACE = Pattern.compile("LOCAL_CS\\[|\\{B286C06B-");

    private static final Pattern VERTICAL = Pattern.compile("(?s),\\s*+VERTCS\\[.*+");

    /** What a file or a user names. WGS 84 in degrees becomes {@code LONG/LAT}, as MIKE's own tools have it. */
    public static GisProjection of(String given, Object origin) {
        if (NO_PLACE.matcher(given).lookingAt()) {
            return LOCAL;
        }
        try {
            String horizontal = VERTICAL.matcher(Epsg.resolve(given)).replaceFirst("");
            String text = new MapProjection(horizontal.strip()).getProjectionString();
            double unit = Epsg.unitOf(text);
            OptionalInt code = Epsg.codeOf(text);
            if (code.orElse(0) == 4326) {
                return new GisProjection("LONG/LAT", unit);
            }
            // MIKE reads one line of ESRI's dialect, in which easting comes first.
            boolean foreign = text.contains("AXIS") || text.contains("AUTHORITY");
            if (foreign && code.isPresent()) {
                return new GisProjection(Epsg.toWkt(code.getAsInt()), unit);
            }
            String eastFirst =
                    text.replaceAll("(?i),\\s*+AXIS\\[\"[^\"]*+\",\\s*+NORTH],\\s*+AXIS\\[\"[^\"]*+\",\\s*+EAST]", "");
            return eastFirst.equals(text)
                    ? new GisProjection(text.replaceAll("[\\r\\n]\\s*+", ""), unit)
                    : of(eastFirst, origin);
        } catch (ProjectionException e) {
            throw unusable(origin, String.valueOf(e.getMessage()), e);
        }
    }

    /** What the user has given, or else what the {@code .prj} beside the file holds. */
    public static Optional<GisProjection> givenOrBeside(@Nullable String given, Path file) throws IOException {
        if (given != null) {
            return Optional.of(of(given, file));
        }
        return Sidecars.text(file, "prj").map(text -> of(text, Sidecars.named(file, "prj")));
    }

    public static DfsException unusable(Object origin, String cause, @Nullable Exception source) {
        return new DfsException(origin + ": " + cause + "; --projection can name the system", source);
    }

    /** Under ESRI's own names where the system is a known one; empty if it is local. */
    public static String wktOf(CoordinateSystem system) {
        OptionalInt code = Epsg.codeOf(system.projection());
        return code.isPresent()
                ? Epsg.toWkt(code.getAsInt()).replaceFirst(",TOWGS84\\[[^]]*+]", "")
                : system.isLocal() ? "" : new MapProjection(system.projection()).toEsriWkt();
    }

    /** Writes the {@code .prj} for MIKE's coordinates. */
    public static void writeBeside(OutputFiles output, String suffix, CoordinateSystem system) throws IOException {
        String wkt = wktOf(system);
        // A grid and a shapefile of one name share the file, and an old one must not place local coordinates.
        if (!Sidecars.text(Sidecars.suffixed(output.target(), suffix), "prj")
                .orElse("")
                .equals(wkt)) {
            Files.writeString(output.sibling(suffix, "prj"), wkt);
        }
    }

    /** The way from this system's coordinates to those of a dataset. Where either has no place, they stay. */
    public UnaryOperator<XyPoint> towards(CoordinateSystem target) {
        if (target.isLocal() || equals(LOCAL)) {
            return point -> point;
        }
        double metres = MapLayers.metres(target);
        if (MapProjection.isLocal(text) || MapProjection.areIdentical(text, target.projection())) {
            return point -> new XyPoint(point.x() * unit / metres, point.y() * unit / metres);
        }
        Reprojector reprojector = Epsg.reprojector(text, target.projection());
        return point -> {
            XyPoint moved = reprojector.convert(point.x() * unit, point.y() * unit);
            return new XyPoint(moved.x() / metres, moved.y() / metres);
        };
    }
}
