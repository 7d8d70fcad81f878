package io.dfs4j.projections;

import io.dfs4j.projections.Method.Simple;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a projection string means, in metres and in degrees from Greenwich, whichever way it was written. */
record Definition(String name, Datum datum, Method method, Origin origin, Axes axes) {
    private static final Pattern WKT_NAME = Pattern.compile("\\s*+[A-Za-z_]++\\s*+[\\[(]\\s*+\"([^\"]*+)\"");

    /** The point that a projection is built around, with its scale factor and its false easting and northing. */
    record Origin(double lon, double lat, double scale, double east, double north) {
        static final Origin ZERO = new Origin(0, 0, 1, 0, 0);

        double[] parameters() {
            return new double[] {lon, lat, scale, east, north};
        }
    }

    Definition(String name, Datum datum, Method method, Origin origin) {
        this(name, datum, method, origin, Axes.EAST_NORTH);
    }

    static Definition parse(String projectionString) {
        String text = Epsg.resolve(projectionString).strip();
        try {
            if (WKT_NAME.matcher(text).lookingAt()) {
                return WktReader.read(Wkt.parse(text));
            }
            return ShortNames.find(text)
                    .orElseThrow(
                            () -> new ProjectionException("it is neither WKT nor a known short name nor an EPSG code"));
        } catch (ProjectionException e) {
            throw unusable(nameOf(text), e);
        }
    }

    static ProjectionException unusable(String name, Exception cause) {
        return new ProjectionException("Cannot use the projection '" + name + "': " + cause.getMessage(), cause);
    }

    /** The name inside WKT, or else the whole string. */
    static String nameOf(String projectionString) {
        Matcher matcher = WKT_NAME.matcher(projectionString);
        return matcher.lookingAt() ? matcher.group(1) : projectionString.strip();
    }

    boolean hasDatum() {
        return method != Simple.LOCAL && method != Simple.LONG_LAT;
    }

    boolean isProjected() {
        return hasDatum() && method != Simple.GEOGRAPHIC;
    }

    /** Whether projected coordinates are degrees. */
    boolean isGeographic() {
        return method == Simple.LONG_LAT || method == Simple.GEOGRAPHIC || method instanceof Method.RotatedPole;
    }

    boolean sameAs(Definition other) {
        boolean sameKind =
                method instanceof Simple ? method == other.method : method.getClass() == other.method.getClass();
        return sameKind
                && close(method.parameters(), other.method.parameters())
                && close(origin.parameters(), other.origin.parameters())
                && Math.abs(datum.meridian() - other.datum.meridian()) < 1e-10
                && datum.sameAs(other.datum)
                && axes.equals(other.axes);
    }

    /** Equal but for the digits that are lost when numbers are written as text, or in another unit. */
    static boolean close(double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            if (Math.abs(a[i] - b[i]) > 1e-11 * Math.max(1, Math.abs(a[i]))) {
                return false;
            }
        }
        return true;
    }
}
