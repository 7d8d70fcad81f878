package io.dfs4j.dfs.internal.projection;

import io.dfs4j.dfs.spi.ProjectionProvider;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the origin that a new file gets from its projection. The common cases need no geodesy library. */
public final class ProjectionOrigins {
    private static final Pattern UTM = Pattern.compile("UTM-(\\d{1,2})");
    private static final Pattern LONGITUDE = parameter("Central_Meridian|Longitude_Of_Center|Longitude_Of_Origin");
    private static final Pattern LATITUDE = parameter("Latitude_Of_Origin|Latitude_Of_Center");

    private ProjectionOrigins() {}

    private static Pattern parameter(String names) {
        return Pattern.compile(
                "\"(?:" + names + ")\"\\s*,\\s*([-+]?\\d*\\.?\\d+(?:e[-+]?\\d+)?)", Pattern.CASE_INSENSITIVE);
    }

    /** Longitude and latitude. An unknown projection must not stop a file from being built: its text decides. */
    public static double[] centre(String projection) {
        Matcher utm = UTM.matcher(projection);
        if (utm.matches()) {
            return new double[] {6.0 * Integer.parseInt(utm.group(1)) - 183, 0};
        }
        Optional<ProjectionProvider> provider =
                Geodesy.isPlain(projection) ? Optional.empty() : ProjectionCodes.provider();
        double[] named = {number(LONGITUDE, projection), number(LATITUDE, projection)};
        try {
            return provider.map(found -> found.projectionOrigin(projection)).orElse(named);
        } catch (IllegalArgumentException unknown) {
            return named;
        }
    }

    private static double number(Pattern parameter, String wkt) {
        Matcher matcher = parameter.matcher(wkt);
        return matcher.find() ? Double.parseDouble(matcher.group(1)) : 0;
    }
}
