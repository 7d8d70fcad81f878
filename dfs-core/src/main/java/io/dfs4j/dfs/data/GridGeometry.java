package io.dfs4j.dfs.data;

import io.dfs4j.dfs.axis.DfsAxes;
import io.dfs4j.dfs.axis.IDfsAxisEqD2;
import io.dfs4j.dfs.axis.IDfsAxisEqD3;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfsu.ElementLocator;
import io.dfs4j.dfs.internal.codec.DfsLimits;
import io.dfs4j.dfs.internal.place.GridPlacement;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * The cells of a dfs2 or dfs3. Cell (j, k) of layer l has the index {@code j + xCount * (k + yCount * l)}, with j along
 * x, k along y, and l from the bottom.
 *
 * <pre>{@code
 * GridGeometry grid = GridGeometry.of(CoordinateSystem.of("UTM-33"), 350_000, 6_150_000, 200, 200, 60, 45);
 * }</pre>
 *
 * <p>Positions are in metres or degrees, whatever the unit of the file's axis. In a projected system they need {@code
 * dfs-projections}, since a file holds its origin as a longitude and latitude.
 */
public final class GridGeometry extends Geometry {
    private final IDfsSpatialAxis axis;
    private final Supplier<IDfsProjection> projection;
    private final Supplier<GridPlacement> placement;
    private final GridExtras extras;
    private final Lazy<ElementLocator> unevenCells = new Lazy<>(() -> ElementLocator.of(GridMesh.of(this)));

    GridGeometry(IDfsProjection projection, IDfsSpatialAxis axis, GridExtras extras) {
        this(axis, () -> projection, new Lazy<>(() -> GridPlacement.ofFile(projection, axis)), extras);
    }

    private GridGeometry(
            IDfsSpatialAxis axis,
            Supplier<IDfsProjection> projection,
            Supplier<GridPlacement> placement,
            GridExtras extras) {
        this.axis = axis;
        this.projection = projection;
        this.placement = placement;
        this.extras = extras;
    }

    /** {@return a grid along the axes of the map, whose first cell has its lower left corner at x and y} */
    public static GridGeometry of(
            CoordinateSystem system, double x, double y, double dx, double dy, int xCount, int yCount) {
        return of(system, x, y, dx, dy, xCount, yCount, 0);
    }

    /**
     * {@return a grid that is turned about the lower left corner of its first cell}
     *
     * @param rotation the degrees by which its y axis lies clockwise from that of the map
     */
    public static GridGeometry of(
            CoordinateSystem system,
            double x,
            double y,
            double dx,
            double dy,
            int xCount,
            int yCount,
            double rotation) {
        if (!(dx > 0 && dy > 0 && xCount > 0 && yCount > 0 && Double.isFinite(x + y + dx + dy + rotation))
                || (long) xCount * yCount > DfsLimits.ARRAY_LENGTH) {
            throw new IllegalArgumentException("Expected a grid of 1 to " + DfsLimits.ARRAY_LENGTH
                    + " cells with a size, at a finite position, but got " + xCount + " x " + yCount + " cells of "
                    + dx + " x " + dy + " at " + x + "," + y);
        }
        // A grid counts in metres even where its system comes from a mesh in feet.
        double scale = system.isGeographic() ? 1 : new UnitConverter(system.unit(), EumUnit.METER).getFactor();
        IDfsSpatialAxis axis = StoredGeometry.FACTORY.createAxisEqD2(
                system.isGeographic() ? EumUnit.DEGREE : EumUnit.METER, xCount, 0, dx * scale, yCount, 0, dy * scale);
        GridPlacement placed = GridPlacement.ofCorner(system.projection(), x * scale, y * scale, rotation, axis);
        return new GridGeometry(axis, new Lazy<>(placed::toProjection), () -> placed, GridExtras.NONE);
    }

    /** {@return this even grid with layers of one thickness in metres, as a dfs3 has them} */
    public GridGeometry withLayers(int count, double thickness) {
        double[][] plane = DfsAxes.numbers(evenAxis());
        return withAxis(
                StoredGeometry.FACTORY.createAxisEqD3(
                        axis.getAxisUnit(),
                        xCount(),
                        plane[0][0],
                        plane[0][1],
                        yCount(),
                        plane[1][0],
                        plane[1][1],
                        count,
                        0,
                        thickness / metresUp()),
                extras);
    }

    /**
     * {@return this even grid with a layer at each of some rising levels, in metres} A dfs3 keeps them in the custom
     * block {@code Levels}. The thickness that it states is their distance, or 1 if they are uneven.
     */
    public GridGeometry withLevels(double... levels) {
        GridGeometry block = withLayers(levels.length, GridAxes.spacing(levels).orElse(1));
        return block.withAxis(block.axis, extras.withLevels(levels));
    }

    /** {@return a new array with the z of each layer in metres, from the bottom up, if it is known} */
    public Optional<double[]> levels() {
        return layerCount() == 0 ? Optional.empty() : extras.levels(layerCount());
    }

    /** {@return whether the {@link #levels} are not equally far apart, so that {@link #dz} is no thickness} */
    public boolean hasUnevenLevels() {
        return levels().filter(levels -> GridAxes.spacing(levels).isEmpty()).isPresent();
    }

    /** {@return this grid as a MIKE 21 domain, in which a bed at or above a level is always land} */
    public GridGeometry withLandValue(double level) {
        return withAxis(axis, extras.withLandValue(() -> projection.get().getOrientation(), level));
    }

    /** {@return one layer of this even grid's cells, without the bed, the land value and all else of its file} */
    public GridGeometry plainCells() {
        double[] at = corner(0, 0);
        return of(coordinates(), at[0], at[1], dx(), dy(), xCount(), yCount(), rotation());
    }

    private GridGeometry withAxis(IDfsSpatialAxis newAxis, GridExtras newExtras) {
        return new GridGeometry(newAxis, projection, placement, newExtras);
    }

    /** {@return the number of cells along x} */
    public int xCount() {
        return axis.sizeOfDimension(1);
    }

    /** {@return the number of cells along y} */
    public int yCount() {
        return axis.sizeOfDimension(2);
    }

    @Override
    public int layerCount() {
        return axis.getDimension() < 3 ? 0 : axis.sizeOfDimension(3);
    }

    /** {@return whether all cells are rectangles of one size, as in all but very few files} */
    public boolean isEven() {
        return axis instanceof IDfsAxisEqD2 || axis instanceof IDfsAxisEqD3;
    }

    private IDfsSpatialAxis evenAxis() {
        if (!isEven()) {
            throw cannot("its cells differ in size");
        }
        return axis;
    }

    /** {@return the width of a cell of an even grid} */
    public double dx() {
        evenAxis();
        return placement.get().dx();
    }

    /** {@return the height on the map of a cell of an even grid} */
    public double dy() {
        evenAxis();
        return placement.get().dy();
    }

    /** {@return the thickness in metres that an even grid states for its layers; 0 if there are none} */
    public double dz() {
        return evenAxis() instanceof IDfsAxisEqD3 block ? block.getDz() * metresUp() : 0;
    }

    /** An axis has one unit. If that is degrees or none, its layers are in metres. */
    private double metresUp() {
        EumUnit unit = axis.getAxisUnit();
        return unit.isConvertibleTo(EumUnit.METER) ? new UnitConverter(unit, EumUnit.METER).getFactor() : 1;
    }

    /**
     * {@return the degrees by which the y axis lies clockwise from that of the map} A file holds the heading from true
     * north, so a grid along the map's axes comes back turned by a rounding error; that counts as 0.
     */
    public double rotation() {
        return placement.get().rotation();
    }

    /** {@return x and y of the lower left corner of a cell} The indices run up to the counts, for the far edges. */
    public double[] corner(int j, int k) {
        return placement.get().corner(Objects.checkIndex(j, xCount() + 1), Objects.checkIndex(k, yCount() + 1), 0);
    }

    /**
     * {@return the fractional j and k of a point in an even grid, counted from its lower left corner} The centre of the
     * first cell is at 0.5, 0.5. Longitudes that differ by 360° are the same.
     */
    public double[] toCells(double x, double y) {
        evenAxis();
        return placement.get().toCells(x, y);
    }

    /** {@return whether the file names a map projection, but has 0, 0 where its origin should be} */
    public boolean hasPlaceholderOrigin() {
        return placement.get().hasPlaceholderOrigin();
    }

    /** {@return this grid in the numbers of its own axes, with the centre of the first cell at their offsets} */
    public GridGeometry inOwnCoordinates() {
        return new GridGeometry(axis, projection, new Lazy<>(() -> GridPlacement.ofAxis(axis)), extras);
    }

    /** {@return the bed level from which a cell of a MIKE 21 domain is always land} */
    public OptionalDouble landValue() {
        return extras.landValue();
    }

    @Override
    public Optional<double[]> bedLevels() {
        return extras.bedLevels(xCount() * yCount());
    }

    @Override
    public int size() {
        return axis.getSizeOfData();
    }

    @Override
    public String extension() {
        return "dfs" + axis.getDimension();
    }

    @Override
    public CoordinateSystem coordinates() {
        return CoordinateSystem.of(placement.get().projection());
    }

    @Override
    public boolean hasPositions() {
        return true;
    }

    /** {@return false if the axes are no distances, as in a table of one quantity against another} */
    @Override
    public boolean isMap() {
        return placement.get().isSpatial();
    }

    @Override
    public double x(int index) {
        return centre(index)[0];
    }

    @Override
    public double y(int index) {
        return centre(index)[1];
    }

    private double[] centre(int index) {
        return placement
                .get()
                .centre(
                        Objects.checkIndex(index, size()) % xCount(),
                        index / xCount() % yCount(),
                        index / xCount() / yCount());
    }

    @Override
    public double[] areas() {
        double[] areas = new double[size()];
        if (isEven() && !coordinates().isGeographic()) {
            Arrays.fill(areas, Math.abs(dx() * dy()));
        } else {
            GridMesh.areas(this, areas);
        }
        return areas;
    }

    @Override
    public int find(double x, double y) {
        int cell;
        if (isEven()) {
            double[] at = toCells(x, y);
            boolean inside = at[0] >= 0 && at[0] < xCount() && at[1] >= 0 && at[1] < yCount();
            cell = inside ? (int) at[0] + xCount() * (int) at[1] : OUTSIDE;
        } else {
            cell = Longitudes.find(unevenCells.get(), coordinates(), x, y);
        }
        return cell == OUTSIDE ? OUTSIDE : cell + size() - xCount() * yCount();
    }

    /** One layer of this grid. */
    GridGeometry flat(int layer) {
        return withAxis(GridAxes.flat(axis), extras.ofLayer(this, layer).withoutLevels());
    }

    /** The least rectangle of cells around the area, with gaps where it is outside. */
    @Override
    Subset within(Area area) {
        evenAxis();
        GridWindow window = GridWindow.of(this, area);
        double[] corner = corner(window.j(), window.k());
        GridGeometry cut =
                of(coordinates(), corner[0], corner[1], dx(), dy(), window.xCount(), window.yCount(), rotation());
        cut = layerCount() == 0 ? cut : cut.withLayers(layerCount(), dz());
        return new Subset(cut.withAxis(cut.axis, extras.ofWindow(window)), window.indices(layerCount(), true));
    }

    @Override
    void compare(Geometry other, Differences found) {
        GridGeometry that = (GridGeometry) other;
        found.expect("the size of the grid", shape(), that.shape());
        found.expect("the kind of spatial axis", axis.getAxisType(), that.axis.getAxisType());
        levels().ifPresent(mine -> that.levels()
                .filter(theirs -> theirs.length == mine.length)
                .ifPresent(theirs -> found.expectAsFloats(
                        i -> "the level of layer " + i, mine.length, i -> mine[i], i -> theirs[i])));
        // The same numbers need no geodesy.
        if (!found.isEmpty()
                || (axis.axisEquals(that.axis)
                        && projection
                                .get()
                                .toString()
                                .equals(that.projection.get().toString()))) {
            return;
        }
        found.expect(coordinates(), that.coordinates());
        if (isEven()) {
            found.expectAsFloats(i -> "the spatial axis, in its spacing along x,", 1, i -> dx(), i -> that.dx());
            found.expectAsFloats(i -> "the spatial axis, in its spacing along y,", 1, i -> dy(), i -> that.dy());
            found.expectAsFloats(i -> "the thickness of a layer", 1, i -> dz(), i -> that.dz());
        } else if (!axis.axisEquals(that.axis)) {
            found.add("the spatial axis", axis, that.axis);
        }
        if (placement.get().canPlace() && that.placement.get().canPlace()) {
            GridAxes.compareCorners(this, that, found);
        } else {
            found.expectOrigins(projection.get(), that.projection.get());
            if (!axis.axisEquals(that.axis)) {
                found.add("the spatial axis", axis, that.axis);
            }
        }
    }

    @Override
    StoredGeometry store() {
        return new StoredGeometry(
                extras.dataType(), projection.get(), item -> axis, extras.blocks(), extras.statics(axis));
    }

    private String shape() {
        return xCount() + " x " + yCount() + (layerCount() == 0 ? "" : " x " + layerCount());
    }

    @Override
    public String toString() {
        return "a grid of " + shape() + " cells";
    }
}
