package io.dfs4j.dfs.internal.projection;

import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.spi.ProjectionProvider;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts single points. Local and plain geographic coordinates need no provider. */
public final class Geodesy {
    public static final String LOCAL = "NON-UTM";
    public static final String LONG_LAT = "LONG/LAT";

    private static final Pattern WKT_NAME = Pattern.compile("\\s*\\w+\\[\\s*\"([^\"]*)\"");
    private static final Pattern GREENWICH_DEGREES =
            Pattern.compile("(?is)GEOGCS.*PRIMEM\\[\\s*\"Greenwich\".*UNIT\\[\\s*\"degree.*");

    /** Looked up once, since a map is converted point by point. */
    private static final class Found {
        static final Optional<ProjectionProvider> PROVIDER = ProjectionCodes.provider();
    }

    private Geodesy() {}

    public static boolean isGeographic(String projection) {
        String text = projection.strip();
        return text.equalsIgnoreCase(LONG_LAT)
                || text.regionMatches(true, 0, "GEOGCS", 0, 6)
                || text.regionMatches(true, 0, "GEOGCRS", 0, 7);
    }

    /** Whether a header's longitude, latitude and heading are the map's own x, y and rotation. */
    public static boolean isPlain(String projection) {
        return projection.equals(LOCAL)
                || projection.equals(LONG_LAT)
                || (isGeographic(projection)
                        && Found.PROVIDER.isEmpty()
                        && GREENWICH_DEGREES.matcher(projection).matches());
    }

    public static boolean isAvailable(String projection) {
        return isPlain(projection) || Found.PROVIDER.isPresent();
    }

    /** Easting, northing and rotation on the map, of a point and a heading from true north. */
    public static double[] toProjected(String projection, double longitude, double latitude, double heading) {
        return isPlain(projection)
                ? new double[] {longitude, latitude, heading}
                : provider(projection).toProjectedOrigin(projection, longitude, latitude, heading);
    }

    /** The inverse of {@link #toProjected}. */
    public static double[] toGeographic(String projection, double easting, double northing, double rotation) {
        return isPlain(projection)
                ? new double[] {easting, northing, rotation}
                : provider(projection).toGeographicOrigin(projection, easting, northing, rotation);
    }

    public static boolean areIdentical(String first, String second) {
        return first.equals(second)
                || Found.PROVIDER
                        .filter(provider -> provider.areIdentical(first, second))
                        .isPresent();
    }

    public static String nameOf(String projection) {
        Matcher wkt = WKT_NAME.matcher(projection);
        return wkt.lookingAt() ? wkt.group(1) : projection;
    }

    private static ProjectionProvider provider(String projection) {
        return Found.PROVIDER.orElseThrow(() -> new DfsException("Placing a point in " + nameOf(projection)
                + " needs the artifact io.dfs4j:dfs-projections on the class or module path"));
    }
}
