package io.dfs4j.projections;

import org.jspecify.annotations.Nullable;

/**
 * Takes values from a grid at any point. Finding the point's indices is the costly step, so keep them for all arrays.
 *
 * <pre>{@code
 * GridInterpolator grid = new GridInterpolator(info);
 * GridInterpolator.Index at = grid.geo2Jk(12.6, 55.7);
 * float value = at.inside() ? grid.interpolate(values, at.j(), at.k(), deleteValue) : deleteValue;
 * }</pre>
 *
 * <p>Indices are fractional. In a grid of cells they run from 0 at one outer edge to the count at the other, so the
 * first centre is at 0.5. In a grid of nodes, the first node is at 0. Threads can share an instance as long as none of
 * them changes it.
 */
public final class GridInterpolator {
    /** Where a point lies in the grid, with {@code j} along the x-axis. The indices are NaN for a point off the map. */
    public record Index(boolean inside, double j, double k) {}

    private final GridFrame source;
    private Cartography points;
    private @Nullable Reprojector reprojector;
    private boolean doInterpolate;

    /** For points in the grid's own coordinates, until a reprojection is set up. */
    public GridInterpolator(GridInfo sourceInfo) {
        source = new GridFrame(sourceInfo);
        points = source.cartography();
    }

    /** Whether values are interpolated. At first they are not: each is the nearest one of the grid. */
    public boolean getDoInterpolate() {
        return doInterpolate;
    }

    /** Chooses bilinear interpolation, by the rules of {@link Dfs2Reprojector#setInterpolate}. */
    public void setDoInterpolate(boolean doInterpolate) {
        this.doInterpolate = doInterpolate;
    }

    /** The conversion from the grid's datum to that of the points, or null if no reprojection is set up. */
    public @Nullable Reprojector getReprojector() {
        return reprojector;
    }

    /** Takes all points from now on to be in these coordinates, and returns the reprojector to set datum shifts on. */
    public Reprojector setupReprojection(Cartography targetCartography) {
        Reprojector datum = Reprojector.datumOnly(
                source.cartography().getProjectionString(), targetCartography.getProjectionString());
        setupReprojection(datum, targetCartography);
        return datum;
    }

    /**
     * As {@link #setupReprojection(Cartography)}, with a reprojector of your own.
     *
     * @throws IllegalStateException unless it has the type {@code GEO_2_GEO}, and starts from the grid's projection
     */
    public void setupReprojection(Reprojector reprojector, Cartography targetCartography) {
        reprojector.requireDatumOnly(source.cartography().getProjection());
        this.reprojector = reprojector;
        points = targetCartography;
    }

    /** Finds a point that is given in grid coordinates. */
    public Index xy2Jk(double x, double y) {
        if (reprojector == null) {
            return index(source.indexOfXy(new XyPoint(x, y)));
        }
        GeoPoint geo = points.xy2Geo(x, y);
        return geo2Jk(geo.lon(), geo.lat());
    }

    /** Finds a point that is given in projected coordinates. */
    public Index proj2Jk(double east, double north) {
        XyPoint xy = points.proj2Xy(east, north);
        return xy2Jk(xy.x(), xy.y());
    }

    /** Finds a point that is given by longitude and latitude. */
    public Index geo2Jk(double lon, double lat) {
        XyPoint geo = reprojector == null ? new XyPoint(lon, lat) : reprojector.invConvert(lon, lat);
        return index(source.indexOfGeo(geo.x(), geo.y()));
    }

    /** Whether the grid has a value at these indices. Its edges count, to within a millionth of a cell. */
    public boolean isInside(double j, double k) {
        double margin = source.margin();
        return GridValues.covers(j + margin, margin, source.axis().xCount())
                && GridValues.covers(k + margin, margin, source.axis().yCount());
    }

    /**
     * The value at two indices.
     *
     * @param values the grid's values, row by row from the lower left
     * @param undefinedValue the delete value, which is left out of an interpolation
     * @throws IllegalArgumentException if the indices are outside the grid, or the array has another size
     */
    public float interpolate(float[] values, double j, double k, float undefinedValue) {
        GridAxis axis = source.axis();
        axis.requireValues("array", values.length, 1);
        if (!isInside(j, k)) {
            throw new IllegalArgumentException("The indices (" + j + ", " + k + ") lie outside the grid of "
                    + axis.xCount() + " by " + axis.yCount());
        }
        return (float) new GridValues(i -> values[i], axis.xCount(), undefinedValue)
                .at(
                        GridValues.fromFirstCentre(j + source.margin(), axis.xCount()),
                        GridValues.fromFirstCentre(k + source.margin(), axis.yCount()),
                        doInterpolate);
    }

    private Index index(XyPoint inCells) {
        double j = inCells.x() - source.margin();
        double k = inCells.y() - source.margin();
        return new Index(isInside(j, k), j, k);
    }
}
