package io.dfs4j.dfs.data;

import java.util.Objects;

/**
 * Where to take values from. A point gives the cell or element that holds it, with no interpolation.
 *
 * <pre>{@code
 * Place harbour = Place.lonLat(12.6, 55.7).named("Harbour");
 * }</pre>
 */
public final class Place {
    enum Kind {
        LON_LAT,
        XY,
        ALONG,
        INDEX
    }

    final Kind kind;
    final double x;
    final double y;
    private final String name;

    private Place(Kind kind, double x, double y, String name) {
        this.kind = kind;
        this.x = x;
        this.y = y;
        this.name = Objects.requireNonNull(name, "name");
    }

    /** {@return a point in degrees, on the dataset's own datum} On a projected map it needs {@code dfs-projections}. */
    public static Place lonLat(double longitude, double latitude) {
        return new Place(Kind.LON_LAT, longitude, latitude, Notes.number(longitude) + "," + Notes.number(latitude));
    }

    /** {@return a point in the dataset's own coordinates} In a point spectrum they are hertz and degrees. */
    public static Place xy(double x, double y) {
        return new Place(Kind.XY, x, y, Notes.number(x) + "," + Notes.number(y));
    }

    /** {@return the point of a line that is nearest to a {@linkplain LineGeometry#distance distance} along it} */
    public static Place along(double distance) {
        return new Place(Kind.ALONG, distance, 0, Notes.number(distance));
    }

    /** {@return the value at an index from 0, on any geometry} */
    public static Place index(int index) {
        return new Place(Kind.INDEX, index, 0, Integer.toString(index));
    }

    /** {@return this place under a name, with which the names of its series end} */
    public Place named(String newName) {
        return new Place(kind, x, y, newName);
    }

    /** {@return the name; by default the coordinates} */
    public String name() {
        return name;
    }

    /**
     * {@return x and y of this point in a coordinate system}
     *
     * @throws IllegalArgumentException if the place is no point on a map, or the system has no longitude and latitude
     */
    public double[] in(CoordinateSystem system) {
        return switch (kind) {
            case LON_LAT -> system.fromLonLat(x, y);
            case XY -> new double[] {x, y};
            default -> throw new IllegalArgumentException("the place " + name + " is no point with x and y");
        };
    }

    @Override
    public String toString() {
        return name;
    }
}
