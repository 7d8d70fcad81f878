package io.dfs4j.dfs.data;

import io.dfs4j.dfs.model.IDfsDynamicItemInfo;
import io.dfs4j.dfs.model.IDfsFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Where the values of a {@link Dataset} lie. It is immutable, and threads can share it.
 *
 * <pre>{@code
 * if (dataset.geometry() instanceof GridGeometry grid) {
 *     double lastX = grid.x(grid.size() - 1);
 * }
 * }</pre>
 *
 * <p>An index is the position of a value in what {@link Dataset#read} gives, from 0. What a kind of geometry cannot do
 * is an {@link IllegalArgumentException} that names the kind.
 */
public abstract sealed class Geometry
        permits PointGeometry,
                LineGeometry,
                GridGeometry,
                MeshGeometry,
                SpectrumGeometry,
                NetworkGeometry,
                PlainGeometry {
    /** The index of a point that no cell or element holds. */
    public static final int OUTSIDE = -1;

    Geometry() {}

    /** {@return what the axis of one stored item says} It reads no mesh and no network; {@link Dataset#of} does. */
    public static Geometry of(IDfsFile file, IDfsDynamicItemInfo item) {
        return DfsSource.geometryOf(file, List.of(item)).orElseGet(() -> PlainGeometry.of(item.getElementCount()));
    }

    /** {@return how many values an item has at a step} */
    public abstract int size();

    /** {@return the same for one item, which differs only in networks, plain values and some meshes} */
    public int size(Item item) {
        return size();
    }

    /** {@return the usual extension of a MIKE file on this geometry, such as {@code dfsu}} */
    public abstract String extension();

    /** {@return what x and y are} */
    public CoordinateSystem coordinates() {
        return CoordinateSystem.LOCAL;
    }

    /** {@return whether the values have an {@link #x} and a {@link #y}} */
    public boolean hasPositions() {
        return false;
    }

    /** {@return whether the values cover an area of a map, in one layer or in several} */
    public boolean isMap() {
        return false;
    }

    /** {@return the x of a value: that of the centre of its cell or element} */
    public double x(int index) {
        throw cannot("has no positions");
    }

    /** {@return the y that goes with {@link #x}} */
    public double y(int index) {
        throw cannot("has no positions");
    }

    /** {@return the number of layers; 0 if there are none to choose from} */
    public int layerCount() {
        return 0;
    }

    /** {@return a new array with the area of each value's cell or element as seen from above, in m²} */
    public double[] areas() {
        throw cannot("covers no area of a map");
    }

    /** {@return a new array with the bed level under each value of one layer, if it is known} */
    public Optional<double[]> bedLevels() {
        return Optional.empty();
    }

    /** {@return the index of the value whose cell or element holds a point, in the top layer, or {@link #OUTSIDE}} */
    public int find(double x, double y) {
        throw cannot("has no cell or element that holds a point");
    }

    /** {@return {@link #find(double, double)} of many points, which can be faster than one by one} */
    public int[] find(double[] x, double[] y) {
        return IntStream.range(0, x.length).map(i -> find(x[i], y[i])).toArray();
    }

    /**
     * {@return the index of an item's value at a place}
     *
     * @throws IllegalArgumentException if there is none
     */
    public int indexOf(Item item, Place place) {
        if (place.kind == Place.Kind.INDEX) {
            if (place.x < 0 || place.x >= size(item)) {
                throw new IllegalArgumentException("item " + item.number() + " has the value indices 0 to "
                        + (size(item) - 1) + ", but " + place + " is at " + (int) place.x);
            }
            return (int) place.x;
        }
        if (place.isOnNetwork()) {
            throw cannot("has no nodes, reaches, catchments or structures to find " + place + " among");
        }
        if (size(item) != size()) {
            throw cannot("does not have one value of '" + item.name() + "' for each element");
        }
        return locate(place);
    }

    /** The item of one value's series. */
    Item seriesOf(Item item, int index) {
        return item;
    }

    /** What must be the same under the items of two datasets for them to be paired. */
    Geometry under(List<Item> items) {
        return this;
    }

    int locate(Place place) {
        if (place.kind == Place.Kind.ALONG) {
            throw cannot("takes no distance along a line; give x and y");
        }
        double[] point = place.in(coordinates());
        int index = find(point[0], point[1]);
        if (index == OUTSIDE) {
            boolean degrees = place.kind == Place.Kind.XY
                    && !coordinates().isLocal()
                    && !coordinates().isGeographic();
            throw new IllegalArgumentException(whyOutside(place, point[0], point[1])
                    + (degrees ? "; for longitude and latitude use Place.lonLat" : ""));
        }
        return index;
    }

    String whyOutside(Place place, double x, double y) {
        return "the point " + place + " is outside the grid or mesh";
    }

    /**
     * {@return the first way in which the values of another geometry lie elsewhere, with what both have} Positions are
     * the same if they agree as floats. Ids, codes and the bed do not count.
     */
    public final Optional<String> differenceFrom(Geometry other) {
        if (other == this) {
            return Optional.empty();
        }
        Differences found = new Differences();
        if (getClass() != other.getClass()) {
            found.expect("the kind of geometry", this, other);
        } else {
            compare(other, found);
        }
        return found.first();
    }

    /** The other is of the same class. */
    abstract void compare(Geometry other, Differences found);

    /** The part that holds the values whose centre is in an area. */
    Subset within(Area area) {
        throw cannot("has no area to cut");
    }

    /** How a new DFS file stores this geometry. */
    abstract StoredGeometry store();

    final IllegalArgumentException cannot(String what) {
        return new IllegalArgumentException("it is " + this + ", and " + what);
    }

    /** {@return a phrase such as {@code a grid of 60 x 45 cells}} */
    @Override
    public abstract String toString();
}
