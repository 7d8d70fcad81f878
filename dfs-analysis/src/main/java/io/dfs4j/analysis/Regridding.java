package io.dfs4j.analysis;

import io.dfs4j.analysis.internal.regrid.RegriddedValues;
import io.dfs4j.analysis.internal.regrid.TargetGeometry;
import io.dfs4j.analysis.internal.space.SpaceMessages;
import io.dfs4j.dfs.data.CoordinateSystem;
import io.dfs4j.dfs.data.Dataset;
import io.dfs4j.dfs.data.Geometry;
import io.dfs4j.dfs.data.MeshGeometry;
import io.dfs4j.dfs.internal.naming.Refusals;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Moves values from a flat grid or mesh to another. It is immutable.
 *
 * <pre>{@code
 * Regridding.toCells(10).apply(flood).write("depth.dfs2");
 * Regridding.like(model.geometry()).linear().apply(wind).write("wind.dfsu");
 * }</pre>
 *
 * <p>Each new centre takes the value of the cell or element that holds it, and is a gap outside the source. Nothing is
 * averaged, so coarser cells do not keep a volume. The memory needed grows with one step of the result, and not with the
 * number of steps.
 *
 * <p>Where the new axes point elsewhere, directions and vectors are turned to them. Items whose names differ in U and V,
 * in P and Q, in x and y or in east and north are known as vectors, and so are the EUM types of u and v velocity. Reading a component that has no
 * partner is then an {@link IllegalArgumentException}.
 */
public final class Regridding {
    /** What is turned where the new y axis points elsewhere than the old. */
    public enum Turning {
        /** Vectors and directions, which is the default. */
        ALL,
        /** Only vectors, for a source whose directions count from true north. */
        VECTORS,
        /** Nothing. */
        NONE
    }

    private final double cell;
    private final @Nullable CoordinateSystem system;
    private final @Nullable Geometry model;
    private final RegriddedValues.Options options;

    private Regridding(
            double cell, @Nullable CoordinateSystem system, @Nullable Geometry model, RegriddedValues.Options options) {
        this.cell = cell;
        this.system = system;
        this.model = model;
        this.options = options;
    }

    private static Regridding of(double cell, @Nullable CoordinateSystem system, @Nullable Geometry model) {
        return new Regridding(cell, system, model, new RegriddedValues.Options(false, Turning.ALL, List.of()));
    }

    /**
     * {@return a regridding to square cells along the axes of the source's map} Their edges lie at multiples of the size,
     * but a grid that lies along those axes keeps its lower left corner.
     *
     * @param size in metres, or in degrees on a map of longitude and latitude
     */
    public static Regridding toCells(double size) {
        return of(checked(size), null, null);
    }

    /** {@return the same as {@link #toCells(double)}, on another map} */
    public static Regridding toCells(double size, CoordinateSystem system) {
        return of(checked(size), Objects.requireNonNull(system, "system"), null);
    }

    private static double checked(double size) {
        if (!(size > 0 && Double.isFinite(size))) {
            throw new IllegalArgumentException("Expected a cell size above 0, but got " + size);
        }
        return size;
    }

    /** {@return a regridding to another map, on which a mesh keeps its elements and a grid about the size of its cells} */
    public static Regridding toProjection(CoordinateSystem system) {
        return of(Double.NaN, Objects.requireNonNull(system, "system"), null);
    }

    /** {@return a regridding to a grid or mesh in any projection} Of one with layers it takes the map. */
    public static Regridding like(Geometry model) {
        return of(Double.NaN, null, Objects.requireNonNull(model, "model"));
    }

    /**
     * {@return this regridding with interpolation} It is bilinear in a grid, and linear in the Delaunay triangles of a
     * mesh's centres. No value passes those around it. A centre whose holder is a gap stays one, and other gaps are left
     * out. Directions are mixed as unit vectors, and codes and the land of a bathymetry are not mixed.
     */
    public Regridding linear() {
        return with(true, options.turning(), options.vectors());
    }

    /** {@return this regridding with one more pair of items that are the x and y components of a vector} */
    public Regridding vector(String xItem, String yItem) {
        List<List<String>> pairs = new ArrayList<>(options.vectors());
        pairs.add(List.of(xItem, yItem));
        return with(options.linear(), options.turning(), List.copyOf(pairs));
    }

    /** {@return this regridding with another choice of what is turned} */
    public Regridding turning(Turning what) {
        return with(options.linear(), Objects.requireNonNull(what, "what"), options.vectors());
    }

    private Regridding with(boolean linear, Turning turning, List<List<String>> vectors) {
        return new Regridding(cell, system, model, new RegriddedValues.Options(linear, turning, vectors));
    }

    /**
     * {@return the source's items and times on the new geometry} The centres are found now, and values when they are read.
     *
     * @throws IllegalArgumentException if the source has layers, is no map, or holds none of the new centres
     */
    public Dataset apply(Dataset source) {
        return Refusals.naming(source.name(), () -> {
            SpaceMessages.requireFlatMap(source);
            if (model != null) {
                return RegriddedValues.onto(source, TargetGeometry.like(model), options);
            }
            Geometry old = source.geometry();
            CoordinateSystem map = CoordinateSystem.of((system == null ? old.coordinates() : system).projection());
            if (map.isLocal() != old.coordinates().isLocal()) {
                throw new IllegalArgumentException("there is no way from " + old.coordinates() + " to " + map
                        + ", since local coordinates have no place on earth");
            }
            if (Double.isNaN(cell) && old instanceof MeshGeometry mesh) {
                return RegriddedValues.moved(source, TargetGeometry.moved(mesh, map), options);
            }
            double size = Double.isNaN(cell) ? TargetGeometry.usualCell(old, map) : cell;
            return RegriddedValues.onto(source, TargetGeometry.around(old, map, size), options);
        });
    }
}
