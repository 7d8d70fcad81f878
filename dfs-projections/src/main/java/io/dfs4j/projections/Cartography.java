package io.dfs4j.projections;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Converts between the three coordinate systems of a DFS file: geographic, projected, and the file's own grid, which
 * is the projected system moved to an origin and turned about it.
 *
 * <pre>{@code
 * Cartography cartography = new Cartography("UTM-33", 12.44, 55.23, 327);
 * GeoPoint point = cartography.xy2Geo(900, 1800);
 * }</pre>
 *
 * <p>Grid coordinates have the unit of the projected ones: metres, or degrees if the projection is geographic. The
 * rules of {@link MapProjection} for units and errors hold here too. Instances are immutable, and threads can share
 * them.
 */
public final class Cartography {
    private final MapProjection projection;
    private final Supplier<Placement> place;
    // Found at first use: many files store (0, 0) as an origin that they never use, and it may be out of range.
    private volatile @Nullable Frame frame;

    private record Placement(double lon, double lat, double orientation) {}

    private record Frame(double east, double north, double orientation, double sin, double cos) {
        Frame(double east, double north, double degrees) {
            this(east, north, degrees, Math.sin(Math.toRadians(degrees)), Math.cos(Math.toRadians(degrees)));
        }
    }

    /** A grid that starts at the {@linkplain MapProjection#getOrigin origin of the projection}, facing true north. */
    public Cartography(String projectionString) {
        this(projectionString, true);
    }

    /** As {@link #Cartography(String)}; without validation an unsupported projection fails at its first use. */
    public Cartography(String projectionString, boolean validateProjectionString) {
        MapProjection map = new MapProjection(projectionString, validateProjectionString);
        projection = map;
        place = () -> new Placement(map.getOrigin().lon(), map.getOrigin().lat(), 0);
    }

    /** A grid that starts at a geographic position, with its y-axis towards true north. */
    public Cartography(String projectionString, double lonOrigin, double latOrigin) {
        this(projectionString, lonOrigin, latOrigin, 0, true);
    }

    /** As {@link #Cartography(String, double, double)}, with a choice of when the projection is checked. */
    public Cartography(String projectionString, double lonOrigin, double latOrigin, boolean validateProjectionString) {
        this(projectionString, lonOrigin, latOrigin, 0, validateProjectionString);
    }

    /**
     * A grid placed by the four values of a DFS file's projection.
     *
     * @param orientation degrees clockwise from true north to the y-axis, at the origin
     */
    public Cartography(String projectionString, double lonOrigin, double latOrigin, double orientation) {
        this(projectionString, lonOrigin, latOrigin, orientation, true);
    }

    /** As {@link #Cartography(String, double, double, double)}, with a choice of when the projection is checked. */
    public Cartography(
            String projectionString,
            double lonOrigin,
            double latOrigin,
            double orientation,
            boolean validateProjectionString) {
        this(
                new MapProjection(projectionString, validateProjectionString),
                new Placement(lonOrigin, latOrigin, orientation),
                null);
    }

    private Cartography(MapProjection projection, Placement placement, @Nullable Frame frame) {
        this.projection = projection;
        this.place = () -> placement;
        this.frame = frame;
    }

    /** The same as {@link #Cartography(String, double, double, double)}. */
    public static Cartography createGeoOrigin(
            String projectionString, double lonOrigin, double latOrigin, double orientation) {
        return new Cartography(projectionString, lonOrigin, latOrigin, orientation);
    }

    /** The same as {@link #Cartography(String, double, double, double, boolean)}. */
    public static Cartography createGeoOrigin(
            String projectionString,
            double lonOrigin,
            double latOrigin,
            double orientation,
            boolean validateProjectionString) {
        return new Cartography(projectionString, lonOrigin, latOrigin, orientation, validateProjectionString);
    }

    /**
     * A grid that starts at a projected position.
     *
     * @param orientationProj degrees clockwise from projection north to the y-axis
     */
    public static Cartography createProjOrigin(
            String projectionString, double east, double north, double orientationProj) {
        return createProjOrigin(projectionString, east, north, orientationProj, true);
    }

    /**
     * As {@link #createProjOrigin(String, double, double, double)}. The origin is converted at once, so an unsupported
     * projection is refused either way.
     */
    public static Cartography createProjOrigin(
            String projectionString,
            double east,
            double north,
            double orientationProj,
            boolean validateProjectionString) {
        MapProjection projection = new MapProjection(projectionString, validateProjectionString);
        GeoPoint origin = projection.proj2Geo(east, north);
        double orientation = projection.proj2GeoRotation(east, north, orientationProj);
        return new Cartography(
                projection,
                new Placement(origin.lon(), origin.lat(), orientation),
                new Frame(east, north, orientationProj));
    }

    /** The projection alone, without the grid. */
    public MapProjection getProjection() {
        return projection;
    }

    /** The name inside the WKT, or the short name. */
    public String getProjectionName() {
        return projection.getName();
    }

    /** The string exactly as it was given. */
    public String getProjectionString() {
        return projection.getProjectionString();
    }

    /** The longitude of the grid point (0, 0), in degrees. */
    public double getLonOrigin() {
        return place.get().lon;
    }

    /** The latitude of the grid point (0, 0), in degrees. */
    public double getLatOrigin() {
        return place.get().lat;
    }

    /** Degrees clockwise from true north to the y-axis, at the origin. */
    public double getOrientation() {
        return place.get().orientation;
    }

    /** The easting of the grid point (0, 0). */
    public double getEastOrigin() {
        return frame().east;
    }

    /** The northing of the grid point (0, 0). */
    public double getNorthOrigin() {
        return frame().north;
    }

    /** Degrees clockwise from projection north to the y-axis. */
    public double getOrientationProj() {
        return frame().orientation;
    }

    /** Another name for {@link #getOrientationProj}. */
    public double getProjectionNorth() {
        return getOrientationProj();
    }

    /** Degrees clockwise from true north to the direction of the y-axis, at a grid position. */
    public double getTrueNorth(double x, double y) {
        ProjPoint point = xy2Proj(x, y);
        return projection.proj2GeoRotation(point.east(), point.north(), getOrientationProj());
    }

    /** From geographic to projected coordinates. */
    public ProjPoint geo2Proj(double lon, double lat) {
        return projection.geo2Proj(lon, lat);
    }

    /** From projected to geographic coordinates. */
    public GeoPoint proj2Geo(double east, double north) {
        return projection.proj2Geo(east, north);
    }

    /** From geographic to grid coordinates. */
    public XyPoint geo2Xy(double lon, double lat) {
        ProjPoint point = geo2Proj(lon, lat);
        return proj2Xy(point.east(), point.north());
    }

    /** From grid to geographic coordinates. */
    public GeoPoint xy2Geo(double x, double y) {
        ProjPoint point = xy2Proj(x, y);
        return proj2Geo(point.east(), point.north());
    }

    /** From projected to grid coordinates. */
    public XyPoint proj2Xy(double east, double north) {
        Frame f = frame();
        double dEast = east - f.east;
        double dNorth = north - f.north;
        return new XyPoint(f.cos * dEast - f.sin * dNorth, f.sin * dEast + f.cos * dNorth);
    }

    /** From grid to projected coordinates. */
    public ProjPoint xy2Proj(double x, double y) {
        Frame f = frame();
        return new ProjPoint(f.east + f.cos * x + f.sin * y, f.north - f.sin * x + f.cos * y);
    }

    private Frame frame() {
        Frame known = frame;
        if (known == null) {
            Placement at = place.get();
            ProjPoint origin = projection.geo2Proj(at.lon, at.lat);
            known = new Frame(
                    origin.east(), origin.north(), projection.geo2ProjRotation(at.lon, at.lat, at.orientation));
            frame = known;
        }
        return known;
    }
}
