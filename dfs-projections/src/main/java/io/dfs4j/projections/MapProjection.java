package io.dfs4j.projections;

import io.dfs4j.projections.Method.Simple;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Converts between longitude and latitude and the coordinates of one map projection.
 *
 * <pre>{@code
 * ProjPoint point = new MapProjection("UTM-33").geo2Proj(12, 55);
 * }</pre>
 *
 * <p>A projection string is WKT 1, an {@linkplain Epsg EPSG code} or one of MIKE's short names, such as {@code UTM-33}, {@code LONG/LAT} or
 * {@code NON-UTM}. As in MIKE, angles are degrees, longitudes count from Greenwich, and projected coordinates are
 * metres, whatever units and prime meridian the string names. {@code LONG/LAT} and {@code NON-UTM} return coordinates
 * unchanged.
 *
 * <p>A conversion throws {@link ProjectionException} if the projection is not supported or the point is outside its
 * range; NaN gives NaN. Instances are immutable, and threads can share them.
 */
public final class MapProjection {
    /** The ways in which the first and the second projected coordinate grow. */
    public enum CoordSysType {
        /** Never returned; it is here for ported code. */
        TYPE_UNDEFINED,
        /** East, then north. */
        EAST_NORTH,
        /** East, then south. */
        EAST_SOUTH,
        /** North, then east. */
        NORTH_EAST,
        /** North, then west. */
        NORTH_WEST,
        /** West, then north. */
        WEST_NORTH,
        /** West, then south. */
        WEST_SOUTH,
        /** South, then east. */
        SOUTH_EAST,
        /** South, then west. */
        SOUTH_WEST
    }

    private final String projectionString;
    private volatile @Nullable Projector projector;

    /**
     * Makes a projection, and checks it at once.
     *
     * @throws ProjectionException if the string is not a supported projection
     */
    public MapProjection(String projectionString) {
        this(projectionString, true);
    }

    /**
     * Makes a projection.
     *
     * @param validateProjectionString true to refuse an unsupported projection now, false to do so at its first use
     */
    public MapProjection(String projectionString, boolean validateProjectionString) {
        this.projectionString = Objects.requireNonNull(projectionString, "projectionString");
        if (validateProjectionString) {
            projector();
        }
    }

    /** The name inside the WKT, or the short name. Different projections can have one name. */
    public String getName() {
        return Definition.nameOf(projectionString);
    }

    /** The string exactly as it was given. */
    public String getProjectionString() {
        return projectionString;
    }

    /**
     * This projection as ESRI WKT for a GIS, with short names and MIKE's own spellings expanded. The text is in metres
     * and degrees, so it describes what {@link #geo2Proj} returns. {@code LONG/LAT} is taken to be WGS 84, and a
     * {@code TOWGS84} that shifts anything is kept.
     *
     * @throws ProjectionException for what ESRI WKT cannot say: {@code NON-UTM}, a rotated pole, axes other than
     *     easting and northing, and a Mercator with a scale factor above 1
     */
    public String toEsriWkt() {
        return EsriWkt.of(definition());
    }

    /** Projects a longitude and a latitude. */
    public ProjPoint geo2Proj(double lon, double lat) {
        return projector().forward(lon, lat);
    }

    /** The inverse of {@link #geo2Proj}. The longitude runs on from the central meridian, so it can pass 180. */
    public GeoPoint proj2Geo(double east, double north) {
        return projector().inverse(east, north);
    }

    /** The point that the projection is built around: (15, 0) for {@code UTM-33}, (0, 0) if it is not projected. */
    public GeoPoint getOrigin() {
        Definition.Origin origin = definition().origin();
        return new GeoPoint(origin.lon(), origin.lat());
    }

    /**
     * The area that MIKE shows at first for this projection. It mostly reaches 3° or 5° from {@link #getOrigin}, so for
     * a UTM zone it lies on the equator, and is not the area where the projection may be used.
     */
    public ProjArea getDefaultArea() {
        return DefaultAreas.of(this);
    }

    /** The angle at a geographic position from true north to projection north, in degrees clockwise. */
    public double getConvergence(double lon, double lat) {
        return projector().convergence(lon, lat);
    }

    /**
     * The geocentric position of a point at a height in metres above the ellipsoid.
     *
     * @throws ProjectionException if the projection has no datum
     */
    public XyzPoint geo2Xyz(double lon, double lat, double height) {
        return projector().toXyz(lon, lat, height);
    }

    /** The inverse of {@link #geo2Xyz}. */
    public GeoHeightPoint xyz2Geo(double x, double y, double z) {
        return projector().fromXyz(x, y, z);
    }

    /** Turns degrees clockwise from projection north, at a projected position, into degrees from true north. */
    public double proj2GeoRotation(double east, double north, double rotation) {
        GeoPoint geo = proj2Geo(east, north);
        return rotation + getConvergence(geo.lon(), geo.lat());
    }

    /** Turns degrees clockwise from true north, at a geographic position, into degrees from projection north. */
    public double geo2ProjRotation(double lon, double lat, double rotation) {
        return rotation - getConvergence(lon, lat);
    }

    /** The WKT of the Mercator on a sphere that web maps use, under the names that MIKE gives it. */
    public static String getGoogleMapProjectionString() {
        return "PROJCS[\"Google Maps - Mercator\",GEOGCS[\"GCS_Google_Maps\",DATUM[\"D_Google_Maps\","
                + "SPHEROID[\"Google Maps (Sphere)\",6378137,0]],PRIMEM[\"Greenwich\",0],"
                + "UNIT[\"Degree\",0.0174532925199433]],PROJECTION[\"Mercator\"],PARAMETER[\"False_Easting\",0],"
                + "PARAMETER[\"False_Northing\",0],PARAMETER[\"Central_Meridian\",0],"
                + "PARAMETER[\"Standard_Parallel_1\",0],UNIT[\"Meter\",1]]";
    }

    /** {@code NON-UTM}, the name of coordinates with no place on earth. */
    public static String getLocalCoordinatesProjectionString() {
        return ShortNames.LOCAL;
    }

    /**
     * The directions of a projection's coordinates.
     *
     * @throws ProjectionException if the string is not a supported projection
     */
    public static CoordSysType getCoordSysType(String projstring) {
        Definition definition = new MapProjection(projstring).definition();
        if (definition.method() instanceof Method.Krovak krovak && !krovak.eastNorth()) {
            return CoordSysType.SOUTH_WEST;
        }
        Axes axes = definition.axes();
        String east = axes.eastSign() > 0 ? "EAST" : "WEST";
        String north = axes.northSign() > 0 ? "NORTH" : "SOUTH";
        return CoordSysType.valueOf(axes.northFirst() ? north + "_" + east : east + "_" + north);
    }

    /** Whether we can convert with this projection. The constructor's exception tells why not. */
    public static boolean isValid(String projectionString) {
        return parse(projectionString).isPresent();
    }

    /** Whether the projection is valid and has an ellipsoid, as all but {@code NON-UTM} and {@code LONG/LAT} do. */
    public static boolean hasDatum(String projectionString) {
        return parse(projectionString).filter(Definition::hasDatum).isPresent();
    }

    /** Whether this is {@code NON-UTM}: coordinates with no place on earth. */
    public static boolean isLocal(String projectionString) {
        return projectionString.strip().equals(ShortNames.LOCAL);
    }

    /** Whether this is {@code LONG/LAT} itself. See {@link #isGeographical} for any system in degrees. */
    public static boolean isLongLat(String projectionString) {
        return projectionString.strip().equals(ShortNames.LONG_LAT);
    }

    /** Whether the projection is valid and is not {@code NON-UTM}. */
    public static boolean isGeoreferenced(String projectionString) {
        return parse(projectionString).filter(d -> d.method() != Simple.LOCAL).isPresent();
    }

    /** Whether the projection is valid and its coordinates are degrees. */
    public static boolean isGeographical(String projectionString) {
        return parse(projectionString).filter(Definition::isGeographic).isPresent();
    }

    /**
     * The short name, from {@code UTM-1} to {@code UTM-60}, of the zone that holds a longitude in degrees.
     *
     * @throws IllegalArgumentException if the longitude is not finite
     */
    public static String longitude2UtmZone(double lon) {
        if (!Double.isFinite(lon)) {
            throw new IllegalArgumentException("No UTM zone holds the longitude " + lon);
        }
        return "UTM-" + (Math.floorMod((long) Math.floor(lon / 6) + 30, 60) + 1);
    }

    /** The name inside WKT, "Local Coordinates" for {@code NON-UTM}, and any other string unchanged. */
    public static String projectionShortName(String projString) {
        return isLocal(projString) ? "Local Coordinates" : Definition.nameOf(projString);
    }

    /** The same as {@link #getOrigin}, from a projection string. */
    public static GeoPoint projectionOrigin(String projstring) {
        return projectionOrigin(projstring, true);
    }

    /** As {@link #projectionOrigin(String)}. An unsupported projection has no origin, and is refused either way. */
    public static GeoPoint projectionOrigin(String projstring, boolean validateProjectionString) {
        return new MapProjection(projstring, validateProjectionString).getOrigin();
    }

    /** Whether two strings are valid and mean the same projection, whatever their names and units. */
    public static boolean areIdentical(String projstring1, String projstring2) {
        return parse(projstring1)
                .flatMap(first -> parse(projstring2).filter(first::sameAs))
                .isPresent();
    }

    @Override
    public String toString() {
        return getName();
    }

    Definition definition() {
        return projector().definition;
    }

    Projector projector() {
        Projector known = projector;
        if (known == null) {
            known = new Projector(Definition.parse(projectionString));
            projector = known;
        }
        return known;
    }

    private static Optional<Definition> parse(String projectionString) {
        try {
            return Optional.of(new MapProjection(projectionString).definition());
        } catch (ProjectionException unsupported) {
            return Optional.empty();
        }
    }
}
