package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.projection.Geodesy;
import io.dfs4j.dfs.internal.projection.ProjectionCodes;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.Arrays;

/**
 * What the x and y of a geometry are. It is immutable. Converting projected coordinates needs {@code dfs-projections};
 * all else works without.
 */
public final class CoordinateSystem {
    /** Metres from an origin that has no known place on earth. */
    public static final CoordinateSystem LOCAL = new CoordinateSystem(Geodesy.LOCAL, EumUnit.METER);
    /** Longitude and latitude, in degrees. */
    public static final CoordinateSystem LON_LAT = new CoordinateSystem(Geodesy.LONG_LAT, EumUnit.DEGREE);

    private final String text;
    private final EumUnit unit;
    /** From the unit to the metres or degrees that projections count in. */
    private final double scale;

    private CoordinateSystem(String text, EumUnit unit) {
        this.text = text;
        this.unit = unit;
        scale = unit.isConvertibleTo(EumUnit.METER) ? new UnitConverter(unit, EumUnit.METER).getFactor() : 1;
    }

    /** {@return the system of WKT, {@code EPSG:25832} or a short name such as {@code UTM-33}, in metres or degrees} Blank is local. */
    public static CoordinateSystem of(String projection) {
        return of(projection, EumUnit.METER);
    }

    static CoordinateSystem of(String projection, EumUnit length) {
        String text = projection.isBlank()
                ? Geodesy.LOCAL
                : ProjectionCodes.expand(projection).strip();
        // A file whose x has a unit that is no length is taken to mean metres, like one that names none.
        EumUnit unit = length.isConvertibleTo(EumUnit.METER) ? length : EumUnit.METER;
        return new CoordinateSystem(text, Geodesy.isGeographic(text) ? EumUnit.DEGREE : unit);
    }

    /** {@return WKT or a short name, as a MIKE file holds it; {@code NON-UTM} if it is local} */
    public String projection() {
        return text;
    }

    /** {@return the unit of x and y: degrees, metres, or in some meshes another length} */
    public EumUnit unit() {
        return unit;
    }

    /** {@return whether x and y have no known place on earth} */
    public boolean isLocal() {
        return text.equals(Geodesy.LOCAL);
    }

    /** {@return whether x and y are longitude and latitude} */
    public boolean isGeographic() {
        return Geodesy.isGeographic(text);
    }

    /**
     * {@return x and y of a longitude and latitude in degrees, on this system's own datum}
     *
     * @throws IllegalArgumentException if the system is local or not supported, or the point is off its map
     */
    public double[] fromLonLat(double longitude, double latitude) {
        requireEarth();
        double[] point = Geodesy.toProjected(text, longitude, latitude, 0);
        return new double[] {point[0] / scale, point[1] / scale};
    }

    /** {@return the inverse of {@link #fromLonLat}} */
    public double[] toLonLat(double x, double y) {
        requireEarth();
        return Arrays.copyOf(Geodesy.toGeographic(text, x * scale, y * scale, 0), 2);
    }

    private void requireEarth() {
        if (isLocal()) {
            throw new IllegalArgumentException("its coordinates are local, with no longitude and latitude");
        }
    }

    /** {@return whether a point has the same x and y in both systems, however their texts are spelled} */
    public boolean isSame(CoordinateSystem other) {
        return unit.equals(other.unit) && Geodesy.areIdentical(text, other.text);
    }

    /** {@return the name of the projection, without the rest of its WKT} */
    @Override
    public String toString() {
        return Geodesy.nameOf(text);
    }
}
