package io.dfs4j.projections;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts coordinates from one projection to another, with a datum shift if one is needed.
 *
 * <pre>{@code
 * Reprojector reprojector = new Reprojector("DKS", "UTM-33");
 * reprojector.setDatumShiftParameters(Reprojector.Side.SOURCE, -87, -98, -121);
 * XyPoint point = reprojector.convert(100_000, 250_000);
 * }</pre>
 *
 * <p>Each side has a shift from its own datum to a common one, usually WGS 84. It starts as the {@code TOWGS84} of the
 * side's WKT, or as no shift: none is ever looked up from a datum's name. {@code LONG/LAT} has no datum, and takes on
 * that of the other side. {@code NON-UTM} converts only to itself.
 *
 * <p>The rules of {@link MapProjection} for units and errors hold here too. Threads can share an instance as long as
 * none of them changes it.
 */
public final class Reprojector {
    /** One end of the conversion. */
    public enum Side {
        /** The projection that {@code convert} starts from. */
        SOURCE,
        /** The projection that {@code convert} ends in. */
        TARGET
    }

    /** Whether the coordinates on each side are projected, or are longitude and latitude on that side's datum. */
    public enum ConversionType {
        /** Projected on both sides. */
        PROJ_2_PROJ,
        /** Projected in the source, geographic in the target. */
        PROJ_2_GEO,
        /** Geographic in the source, projected in the target. */
        GEO_2_PROJ,
        /** Geographic on both sides, so only the datum changes. */
        GEO_2_GEO
    }

    private static final class End {
        final MapProjection projection;
        boolean projected = true;
        /** What the caller has set in place of the shift in the WKT. */
        @Nullable
        DatumShift chosen;

        boolean shifted;

        End(MapProjection projection) {
            this.projection = projection;
        }

        DatumShift shift() {
            return chosen != null ? chosen : projection.definition().datum().toWgs84();
        }
    }

    private End source;
    private End target;
    private boolean bypassed;

    /**
     * Makes a conversion between projected coordinates.
     *
     * @throws ProjectionException if a projection is not supported, or only one of them is {@code NON-UTM}
     */
    public Reprojector(String projectionStringSource, String projectionStringTarget) {
        this(projectionStringSource, projectionStringTarget, true);
    }

    /** As {@link #Reprojector(String, String)}; without validation a fault shows at the first use. */
    public Reprojector(
            String projectionStringSource, String projectionStringTarget, boolean validateProjectionStrings) {
        source = new End(new MapProjection(projectionStringSource, validateProjectionStrings));
        target = new End(new MapProjection(projectionStringTarget, validateProjectionStrings));
        if (validateProjectionStrings) {
            requireCommonGround();
        }
    }

    /** The string of the side that is now the source. */
    public String getProjectionStringSource() {
        return source.projection.getProjectionString();
    }

    /** The string of the side that is now the target. */
    public String getProjectionStringTarget() {
        return target.projection.getProjectionString();
    }

    /** The kind of coordinates on each side; {@link ConversionType#PROJ_2_PROJ} at first. */
    public ConversionType getTypeOfConversion() {
        if (source.projected) {
            return target.projected ? ConversionType.PROJ_2_PROJ : ConversionType.PROJ_2_GEO;
        }
        return target.projected ? ConversionType.GEO_2_PROJ : ConversionType.GEO_2_GEO;
    }

    /** Chooses the kind of coordinates on each side. */
    public void setTypeOfConversion(ConversionType type) {
        Objects.requireNonNull(type, "type");
        source.projected = type == ConversionType.PROJ_2_PROJ || type == ConversionType.PROJ_2_GEO;
        target.projected = type == ConversionType.PROJ_2_PROJ || type == ConversionType.GEO_2_PROJ;
    }

    /** Swaps source and target. Each takes its shift and its kind of coordinates along. */
    public void invertOrder() {
        End former = source;
        source = target;
        target = former;
    }

    /**
     * Whether points pass through geocentric coordinates. Unless that is bypassed, they do if a shift has been set, or
     * if both sides have a datum and those differ.
     */
    public boolean getDoDatumConversions() {
        if (bypassed || source.shifted || target.shifted) {
            return !bypassed;
        }
        Definition from = source.projection.definition();
        Definition to = target.projection.definition();
        return from.hasDatum()
                && to.hasDatum()
                && !(from.datum().ellipsoid().sameShape(to.datum().ellipsoid())
                        && source.shift().sameAs(target.shift()));
    }

    /** Carries longitude, latitude and height over unchanged, until a shift is set or removed, or this is reset. */
    public void bypassDatumConversions() {
        bypassed = true;
    }

    /** Undoes {@link #bypassDatumConversions}. */
    public void resetDoDatumConversions() {
        bypassed = false;
    }

    /** Removes the shift of one side, also one that came from its WKT. */
    public void setNoDatumShift(Side side) {
        setShift(side, DatumShift.NONE, false);
    }

    /** Sets the translation in metres from one side's datum to the common one. Both sides must have a datum. */
    public void setDatumShiftParameters(Side side, double dx, double dy, double dz) {
        setDatumShiftParameters(side, dx, dy, dz, 0, 0, 0, 0);
    }

    /**
     * Sets the seven-parameter shift from one side's datum to the common one, in the position vector convention. Both
     * sides must have a datum.
     *
     * @param dx metres, as are {@code dy} and {@code dz}
     * @param rx radians, not arc seconds, as are {@code ry} and {@code rz}
     * @param sc the scale less one, as a plain number: 1 ppm is {@code 1e-6}
     */
    public void setDatumShiftParameters(
            Side side, double dx, double dy, double dz, double rx, double ry, double rz, double sc) {
        setShift(side, new DatumShift(dx, dy, dz, rx, ry, rz, sc), true);
    }

    /** Converts a point on the source's ellipsoid to the target. */
    public XyPoint convert(double x, double y) {
        return flat(convert(x, y, 0));
    }

    /** Converts a point on the target's ellipsoid to the source. */
    public XyPoint invConvert(double x, double y) {
        return flat(invConvert(x, y, 0));
    }

    /** Converts a point at {@code h} metres above the ellipsoid from source to target. */
    public XyhPoint convert(double x, double y, double h) {
        return convert(source, target, x, y, h);
    }

    /** Converts a point at {@code h} metres above the ellipsoid from target to source. */
    public XyhPoint invConvert(double x, double y, double h) {
        return convert(target, source, x, y, h);
    }

    /** Moves geocentric coordinates in metres from the source's datum to the target's, bypassed or not. */
    public XyzPoint datumShift(double x, double y, double z) {
        return shift(source, target, new XyzPoint(x, y, z));
    }

    /** Moves geocentric coordinates in metres from the target's datum to the source's, bypassed or not. */
    public XyzPoint invDatumShift(double x, double y, double z) {
        return shift(target, source, new XyzPoint(x, y, z));
    }

    /** A conversion of longitude and latitude from one datum to the other. */
    static Reprojector datumOnly(String projectionStringSource, String projectionStringTarget) {
        Reprojector datum = new Reprojector(projectionStringSource, projectionStringTarget);
        datum.setTypeOfConversion(ConversionType.GEO_2_GEO);
        return datum;
    }

    void requireDatumOnly(MapProjection from) {
        if (getTypeOfConversion() != ConversionType.GEO_2_GEO
                || !source.projection.definition().sameAs(from.definition())) {
            throw new IllegalStateException("The reprojector must keep its order, and the type GEO_2_GEO");
        }
    }

    private void setShift(Side side, DatumShift shift, boolean shifted) {
        End end = switch (side) {
            case SOURCE -> source;
            case TARGET -> target;
        };
        end.chosen = shift;
        end.shifted = shifted;
        bypassed = false;
    }

    private XyhPoint convert(End from, End to, double x, double y, double h) {
        requireCommonGround();
        GeoPoint start = from.projected ? from.projection.proj2Geo(x, y) : new GeoPoint(x, y);
        GeoHeightPoint geo = new GeoHeightPoint(start.lon(), start.lat(), h);
        if (getDoDatumConversions()) {
            XyzPoint xyz = shift(from, to, from.projection.geo2Xyz(geo.lon(), geo.lat(), h));
            geo = to.projection.xyz2Geo(xyz.x(), xyz.y(), xyz.z());
        }
        if (!to.projected) {
            return new XyhPoint(geo.lon(), geo.lat(), geo.height());
        }
        ProjPoint end = to.projection.geo2Proj(geo.lon(), geo.lat());
        return new XyhPoint(end.east(), end.north(), geo.height());
    }

    private void requireCommonGround() {
        if (MapProjection.isLocal(getProjectionStringSource()) != MapProjection.isLocal(getProjectionStringTarget())) {
            throw new ProjectionException("Cannot convert between '" + source.projection + "' and '" + target.projection
                    + "': NON-UTM coordinates have no place on earth");
        }
    }

    private static XyzPoint shift(End from, End to, XyzPoint point) {
        return to.shift().revert(from.shift().apply(point));
    }

    private static XyPoint flat(XyhPoint point) {
        return new XyPoint(point.x(), point.y());
    }
}
