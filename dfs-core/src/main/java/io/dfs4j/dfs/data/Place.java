package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.naming.Notes;
import java.util.Objects;
import java.util.OptionalDouble;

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
        INDEX,
        NODE,
        REACH,
        CHAINAGE,
        CATCHMENT,
        STRUCTURE,
        WHOLE_NETWORK
    }

    final Kind kind;
    final double x;
    final double y;
    /** Of a part of a network; else empty. */
    final String id;

    private final String name;
    private final boolean named;

    private Place(Kind kind, double x, double y, String name) {
        this(kind, x, y, "", name, false);
    }

    private Place(Kind kind, String id) {
        this(kind, 0, 0, id, id, false);
    }

    private Place(Kind kind, double x, double y, String id, String name, boolean named) {
        this.id = Objects.requireNonNull(id, "id");
        this.named = named;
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

    /** {@return a node of a network} Ids are text, even when they are digits. */
    public static Place node(String id) {
        return new Place(Kind.NODE, id);
    }

    /** {@return all grid points of the reaches of a name, or of one {@linkplain io.dfs4j.dfs.network.Reach#id id}} */
    public static Place reach(String name) {
        return new Place(Kind.REACH, name);
    }

    /** {@return the nearest grid point of a reach that has the item} The name of the series says which that is. */
    public static Place reach(String name, double chainage) {
        return new Place(Kind.CHAINAGE, chainage, 0, name, name + ":" + Notes.number(chainage), false);
    }

    /** {@return a catchment of a network, by its id or else its name} */
    public static Place catchment(String id) {
        return new Place(Kind.CATCHMENT, id);
    }

    /** {@return a weir, pump or other structure of a network} */
    public static Place structure(String id) {
        return new Place(Kind.STRUCTURE, id);
    }

    /** {@return every location of a network, for {@link Dataset#at}} */
    public static Place wholeNetwork() {
        return new Place(Kind.WHOLE_NETWORK, "the whole network");
    }

    boolean isOnNetwork() {
        return kind.compareTo(Kind.NODE) >= 0;
    }

    boolean isNamed() {
        return named;
    }

    /** {@return this place under a name, with which the names of its series end} */
    public Place named(String newName) {
        return new Place(kind, x, y, id, newName, true);
    }

    /** {@return the name; by default the coordinates} */
    public String name() {
        return name;
    }

    /** {@return the distance of a place {@link #along} a line; of any other none} */
    public OptionalDouble distance() {
        return kind == Kind.ALONG ? OptionalDouble.of(x) : OptionalDouble.empty();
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
