package io.dfs4j.projections;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfs123.IDfs2File;
import io.dfs4j.dfs.internal.place.GridPlacement;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.dfs.model.UnitConversionType;
import java.util.Objects;
import java.util.Optional;

/**
 * Where the cells of a dfs2, or of one layer of a dfs3, lie.
 *
 * <pre>{@code
 * Dfs2Grid grid = new Dfs2Grid(file);
 * Optional<Dfs2Grid.Cell> cell = grid.findCellGeo(12.7, 55.6);
 * }</pre>
 *
 * <p>Cell (j, k) is number j along x and k along y, both from 0. The file's origin is the lower left corner of cell
 * (0, 0) in {@code NON-UTM}, and its centre otherwise. A file with no projection is local, with its origin at (0, 0).
 *
 * <p>The axis offsets {@code x0} and {@code y0} move the grid along its own axes, unless they repeat the origin: MIKE
 * SHE and some scripts store the projected position of the first cell in them as well, and that counts once.
 *
 * <p>Projected positions are in metres, whatever the unit of the axis. In a geographic projection they are degrees,
 * and so is the axis, even where it says metres, as it usually does. An axis in any other kind of unit, such as the
 * hertz of a spectrum, keeps its numbers and has no geographic position.
 *
 * <p>A grid with an unsupported projection can be made; its conversions throw {@link ProjectionException}. A grid
 * copies what it needs and is immutable, so it can outlive its file, and threads can share it.
 */
public final class Dfs2Grid {
    /**
     * The indices of a cell. Its value is number {@code j + k * xCount} of a dfs2 item.
     *
     * @param j the index along x, from 0
     * @param k the index along y, from 0
     */
    public record Cell(int j, int k) {}

    private final MapProjection map;
    private final GridAxis axis;
    private final GridPlacement placement;

    /** The grid of an open file, as its header is now. */
    public Dfs2Grid(IDfs2File file) {
        this(file.getFileInfo().getProjection(), axisOf(file));
    }

    /**
     * The grid of a projection and an axis.
     *
     * @throws IllegalArgumentException unless the axis is equidistant, with two or three dimensions
     */
    public Dfs2Grid(IDfsProjection projection, IDfsSpatialAxis axis) {
        this(projection, axis, GridPlacement.isOriginInCentre(projection));
    }

    Dfs2Grid(IDfsProjection projection, IDfsSpatialAxis spatialAxis, boolean originInCenter) {
        axis = GridAxis.of(spatialAxis);
        placement = GridPlacement.of(projection, spatialAxis, originInCenter);
        map = new MapProjection(placement.projection(), false);
    }

    /** The file's axis, with the unit that its numbers have after any conversion. */
    static IDfsSpatialAxis axisOf(IDfs2File file) {
        IDfsItemInfo item = file.getItemInfo().get(0);
        IDfsSpatialAxis axis = item.getSpatialAxis().clone();
        if (item.getAxisConversionType() != UnitConversionType.NO_CONVERSION) {
            axis.setAxisUnit(item.getAxisConversionUnit());
        }
        return axis;
    }

    /** The number of cells along x. */
    public int getXCount() {
        return axis.xCount();
    }

    /** The number of cells along y. */
    public int getYCount() {
        return axis.yCount();
    }

    /** The projection of the projected positions: {@code NON-UTM} if the file has none. */
    public MapProjection getProjection() {
        return map;
    }

    /** Whether the cells have geographic positions: the projection is supported and not local, and the axis is spatial. */
    public boolean isGeoreferenced() {
        return placement.isSpatial() && MapProjection.isGeoreferenced(map.getProjectionString());
    }

    /**
     * The projected position of the centre of a cell.
     *
     * @throws IndexOutOfBoundsException if there is no such cell
     */
    public ProjPoint getCenterProj(int j, int k) {
        return position(Objects.checkIndex(j, getXCount()) + 0.5, Objects.checkIndex(k, getYCount()) + 0.5);
    }

    /**
     * The projected position of the lower left corner of a cell. The indices run up to the counts themselves, to give
     * the far edges of the grid.
     *
     * @throws IndexOutOfBoundsException if there is no such corner
     */
    public ProjPoint getCornerProj(int j, int k) {
        return position(Objects.checkIndex(j, getXCount() + 1), Objects.checkIndex(k, getYCount() + 1));
    }

    /**
     * As {@link #getCenterProj}, in longitude and latitude.
     *
     * @throws ProjectionException unless the grid {@linkplain #isGeoreferenced is georeferenced}
     */
    public GeoPoint getCenterGeo(int j, int k) {
        return toGeo(getCenterProj(j, k));
    }

    /**
     * As {@link #getCornerProj}, in longitude and latitude.
     *
     * @throws ProjectionException unless the grid {@linkplain #isGeoreferenced is georeferenced}
     */
    public GeoPoint getCornerGeo(int j, int k) {
        return toGeo(getCornerProj(j, k));
    }

    /**
     * The cell that holds a projected position, or none if it is outside the grid. A cell includes the edges towards
     * lower indices. In a geographic projection, longitudes that differ by 360 degrees are the same.
     */
    public Optional<Cell> findCellProj(double east, double north) {
        return cellAt(index(east, north));
    }

    /**
     * As {@link #findCellProj}, from longitude and latitude on the grid's own datum.
     *
     * @throws ProjectionException unless the grid {@linkplain #isGeoreferenced is georeferenced}
     */
    public Optional<Cell> findCellGeo(double lon, double lat) {
        requireEarth();
        return cellAt(indexOfGeo(lon, lat));
    }

    /** The position at a number of cells from the lower left corner of the grid. */
    ProjPoint position(double j, double k) {
        double[] point = placement.position(j, k);
        return new ProjPoint(point[0], point[1]);
    }

    /** The inverse of {@link #position}, from longitude and latitude. A point off the map gives NaN. */
    XyPoint indexOfGeo(double lon, double lat) {
        ProjPoint point = getProjection().projector().forwardOrNaN(lon, lat);
        return index(point.east(), point.north());
    }

    private XyPoint index(double east, double north) {
        double[] cells = placement.toCells(east, north);
        return new XyPoint(cells[0], cells[1]);
    }

    private Optional<Cell> cellAt(XyPoint index) {
        boolean inside = index.x() >= 0 && index.x() < getXCount() && index.y() >= 0 && index.y() < getYCount();
        return inside ? Optional.of(new Cell((int) index.x(), (int) index.y())) : Optional.empty();
    }

    private GeoPoint toGeo(ProjPoint point) {
        requireEarth();
        return map.proj2Geo(point.east(), point.north());
    }

    private void requireEarth() {
        requireSpatial();
        if (MapProjection.isLocal(map.getProjectionString())) {
            throw new ProjectionException(
                    "The grid has no longitude and latitude: its projection is NON-UTM or undefined");
        }
    }

    void requireSpatial() {
        if (!placement.isSpatial()) {
            throw new ProjectionException(
                    "The grid has no place on earth: the unit of its axis is no distance in '" + getProjection() + "'");
        }
    }
}
