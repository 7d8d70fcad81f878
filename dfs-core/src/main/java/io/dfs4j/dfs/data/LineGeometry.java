package io.dfs4j.dfs.data;

import io.dfs4j.dfs.axis.Coords;
import io.dfs4j.dfs.axis.IDfsAxisEqD1;
import io.dfs4j.dfs.axis.IDfsAxisNeqD1;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.internal.codec.StoredProjection;
import io.dfs4j.dfs.internal.naming.Notes;
import io.dfs4j.dfs.internal.projection.Geodesy;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.ProjectionType;
import io.dfs4j.eum.EumUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Points along a line, as in a dfs1. Their x and y are the file's own numbers, and no place on a map. */
public final class LineGeometry extends Geometry {
    private final IDfsSpatialAxis axis;
    private final @Nullable IDfsProjection projection;
    private final double[] x;
    private final double[] y;
    private final double[] distances;

    LineGeometry(IDfsSpatialAxis axis, @Nullable IDfsProjection projection) {
        this.axis = axis;
        this.projection = projection;
        x = new double[axis.getSizeOfData()];
        y = new double[x.length];
        if (axis instanceof IDfsAxisEqD1 even) {
            Arrays.setAll(x, i -> even.getX0() + i * even.getDx());
            distances = x;
        } else {
            Coords[] points = ((IDfsAxisNeqD1) axis).getCoordinates();
            Arrays.setAll(x, i -> points[i].getX());
            Arrays.setAll(y, i -> points[i].getY());
            boolean alongX = Arrays.stream(y).allMatch(value -> value == y[0]);
            distances = alongX ? x : new double[x.length];
            for (int i = 1; i < x.length && !alongX; i++) {
                distances[i] = distances[i - 1] + Math.hypot(x[i] - x[i - 1], y[i] - y[i - 1]);
            }
        }
    }

    /** {@return points at equal distances} */
    public static LineGeometry of(int count, double first, double spacing, EumUnit unit) {
        return new LineGeometry(StoredGeometry.FACTORY.createAxisEqD1(unit, count, first, spacing), null);
    }

    /** {@return this line with a projection and an origin, which MIKE uses to place a boundary} */
    public LineGeometry withProjection(IDfsProjection newProjection) {
        return new LineGeometry(axis, StoredProjection.copyOf(newProjection));
    }

    /** {@return the projection and origin that a dfs1 states, if it does} */
    public Optional<IDfsProjection> projection() {
        return Optional.ofNullable(projection)
                .filter(any -> any.getType() != ProjectionType.UNDEFINED)
                .map(StoredProjection::copyOf);
    }

    /** {@return the unit of the distances} */
    public EumUnit unit() {
        // As in grids, a geographic axis is in degrees even where it says metres.
        boolean degrees = projection != null
                && Geodesy.isGeographic(projection.getWKTString())
                && axis.getAxisUnit().equals(EumUnit.METER)
                && Math.abs(distances[size() - 1] - distances[0]) <= 180;
        return degrees ? EumUnit.DEGREE : axis.getAxisUnit();
    }

    /** {@return how far along the line a point lies} A straight line counts in its x, and a bent one from its start. */
    public double distance(int index) {
        return distances[index];
    }

    @Override
    public int size() {
        return x.length;
    }

    @Override
    public String extension() {
        return "dfs1";
    }

    /** {@return false if the axis only numbers the values, and has no unit} */
    @Override
    public boolean hasPositions() {
        return !axis.axisEquals(StoredGeometry.FACTORY.createAxisDummy(size()));
    }

    @Override
    public double x(int index) {
        return x[index];
    }

    @Override
    public double y(int index) {
        return y[index];
    }

    /** Each end point reaches as far outwards as it does towards its neighbour. */
    @Override
    int locate(Place place) {
        if (place.kind != Place.Kind.ALONG) {
            throw cannot("takes one distance along it, not the point " + place);
        }
        int nearest = Bins.nearest(distances, place.x);
        if (nearest == OUTSIDE) {
            throw new IllegalArgumentException("the line runs from " + Notes.number(distances[0]) + " to "
                    + Notes.number(distances[size() - 1]) + ", so " + place + " is outside it");
        }
        return nearest;
    }

    @Override
    void compare(Geometry other, Differences found) {
        LineGeometry that = (LineGeometry) other;
        found.expect("the number of points", size(), that.size());
        found.expect("the unit of the spatial axis", unit(), that.unit());
        found.expectAsFloats(i -> "the x of point " + i, size(), this::x, that::x);
        found.expectAsFloats(i -> "the y of point " + i, size(), this::y, that::y);
        if (projection != null && that.projection != null) {
            found.expect(
                    CoordinateSystem.of(projection.getWKTString()),
                    CoordinateSystem.of(that.projection.getWKTString()));
            found.expectOrigins(projection, that.projection);
        }
    }

    @Override
    StoredGeometry store() {
        return new StoredGeometry(OptionalInt.of(0), projection, item -> axis, List.of(), List.of());
    }

    @Override
    public String toString() {
        return "a line of " + size() + " points";
    }
}
