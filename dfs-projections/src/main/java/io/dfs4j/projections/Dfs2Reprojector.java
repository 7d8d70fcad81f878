package io.dfs4j.projections;

import io.dfs4j.dfs.DfsFactory;
import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.dfs123.IDfs2File;
import io.dfs4j.dfs.model.DfsException;
import io.dfs4j.dfs.model.DfsSimpleType;
import io.dfs4j.dfs.model.IDfsItemInfo;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.eum.EumUnit;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a dfs2 file anew on another grid, in the same projection or another one.
 *
 * <pre>{@code
 * Dfs2Reprojector reprojector = new Dfs2Reprojector(source, "utm32.dfs2");
 * reprojector.setTargetKeepingCellSize("UTM-32", 0);
 * reprojector.process();
 * }</pre>
 *
 * <p>Every dynamic item, and every static item on the grid, is sampled at the centres of the new cells; the rest of the
 * header is copied. Directions and vector components are not turned. Lengths of the target are in metres, or in degrees
 * if its projection is geographic. The caller keeps the source, and closes it. An instance is for one thread.
 */
public final class Dfs2Reprojector {
    private static final DfsFactory FACTORY = new DfsFactory();

    /** A target whose origin lies {@code inset} cells inside its first cell. */
    private record Target(Cartography origin, GridAxis axis, double inset) {}

    private final IDfs2File source;
    private final Dfs2Grid sourceGrid;
    /** Values on nodes end at the outer nodes, which are half a cell inside the edges of a grid of cells. */
    private final double margin;

    private final Path targetPath;
    private @Nullable Reprojector reprojector;
    private @Nullable Function<Reprojector, Target> target;
    private @Nullable Double outsideValue;
    private boolean interpolate;

    /** For a source whose values lie in cell centres, placed as {@link Dfs2Grid} tells. */
    public Dfs2Reprojector(IDfs2File dfs2Source, Path targetFilename) {
        this(dfs2Source, new Dfs2Grid(dfs2Source), 0, targetFilename);
    }

    /** As {@link #Dfs2Reprojector(IDfs2File, Path)}. */
    public Dfs2Reprojector(IDfs2File dfs2Source, String targetFilename) {
        this(dfs2Source, Path.of(targetFilename));
    }

    /**
     * For a source that is placed in another way than its projection implies.
     *
     * @param elementCenterValues false if the values lie on nodes, the first of them at the origin
     * @param originInFirstElementCenter for values in cells: false if the origin is the lower left corner
     */
    public Dfs2Reprojector(
            IDfs2File dfs2Source,
            boolean elementCenterValues,
            boolean originInFirstElementCenter,
            Path targetFilename) {
        this(
                dfs2Source,
                new Dfs2Grid(
                        dfs2Source.getFileInfo().getProjection(),
                        Dfs2Grid.axisOf(dfs2Source),
                        !elementCenterValues || originInFirstElementCenter),
                elementCenterValues ? 0 : 0.5,
                targetFilename);
    }

    /** As {@link #Dfs2Reprojector(IDfs2File, boolean, boolean, Path)}. */
    public Dfs2Reprojector(
            IDfs2File dfs2Source,
            boolean elementCenterValues,
            boolean originInFirstElementCenter,
            String targetFilename) {
        this(dfs2Source, elementCenterValues, originInFirstElementCenter, Path.of(targetFilename));
    }

    private Dfs2Reprojector(IDfs2File source, Dfs2Grid sourceGrid, double margin, Path targetPath) {
        this.source = source;
        this.sourceGrid = sourceGrid;
        this.margin = margin;
        this.targetPath = Objects.requireNonNull(targetPath, "targetFilename");
    }

    /** Whether values are interpolated. At first they are not: each is that of the nearest source cell. */
    public boolean getInterpolate() {
        return interpolate;
    }

    /**
     * Chooses bilinear interpolation for float and double items. A point in a cell with a delete value gets that value,
     * and such cells are left out of the interpolation elsewhere. So is a cell that two of them cut off at a corner.
     */
    public void setInterpolate(boolean interpolate) {
        this.interpolate = interpolate;
    }

    /** The value of cells outside the source. Until it is set, each item gets its delete value; this is that of floats. */
    public double getOutsideValue() {
        return outsideValue != null ? outsideValue : source.getFileInfo().getDeleteValueFloat();
    }

    /** Sets the value of cells outside the source, for all items. */
    public void setOutsideValue(double outsideValue) {
        this.outsideValue = outsideValue;
    }

    /**
     * The conversion between the datums of source and target, on which to set shifts. Each {@code setTarget} makes a new
     * one. Its order and its type, geographic on both sides, must stay as they are.
     *
     * @throws IllegalStateException if no target is set
     */
    public Reprojector getReprojector() {
        if (reprojector == null) {
            throw new IllegalStateException("Expected a call of setTarget first");
        }
        return reprojector;
    }

    /**
     * Aims at the smallest grid that covers the source with cells of the same size on the ground.
     *
     * @param orientation degrees clockwise from projection north to the y-axis
     */
    public void setTargetKeepingCellSize(String projectionString, double orientation) {
        cover(projectionString, orientation, GridEnvelope::keepingCellSize);
    }

    /** As {@link #setTargetKeepingCellSize}, but with the source's numbers of cells, whatever size that gives them. */
    public void setTargetKeepingCellCounts(String projectionString, double orientation) {
        setTarget(projectionString, orientation, sourceGrid.getXCount(), sourceGrid.getYCount());
    }

    /**
     * The same as {@link #setTargetKeepingCellSize}.
     *
     * @deprecated .NET keeps the numbers of cells. Choose {@link #setTargetKeepingCellCounts} or
     *     {@link #setTargetKeepingCellSize}.
     */
    @Deprecated
    @SuppressWarnings("InlineMeSuggester")
    public void setTarget(String projectionString, double orientation) {
        setTargetKeepingCellSize(projectionString, orientation);
    }

    /** As {@link #setTargetKeepingCellSize}, with the cell size that gives these numbers of cells. */
    public void setTarget(String projectionString, double orientation, int xCount, int yCount) {
        new GridAxis(xCount, 0, 1, yCount, 0, 1).checked();
        cover(projectionString, orientation, box -> box.dividedInto(xCount, yCount));
    }

    /**
     * Aims at the grid of a dfs2 with this projection and axis.
     *
     * @param orientation degrees clockwise from true north to the y-axis
     */
    public void setTarget(
            String projectionString,
            double lon0,
            double lat0,
            double orientation,
            int xCount,
            double x0,
            double dx,
            int yCount,
            double y0,
            double dy) {
        boolean centred = !MapProjection.isLocal(projectionString);
        setTarget(projectionString, lon0, lat0, orientation, xCount, x0, dx, yCount, y0, dy, true, centred);
    }

    /**
     * Aims at a grid whose origin need not be where a dfs2 has it. The new file then stores an origin that is half a
     * cell away, so that its values are read where they were sampled.
     *
     * @param orientation degrees clockwise from true north to the y-axis
     * @param elementCenterValues false to sample at nodes, the first of them at the origin
     * @param originInFirstElementCenter for values in cells: false if the origin is the lower left corner
     */
    public void setTarget(
            String projectionString,
            double lon0,
            double lat0,
            double orientation,
            int xCount,
            double x0,
            double dx,
            int yCount,
            double y0,
            double dy,
            boolean elementCenterValues,
            boolean originInFirstElementCenter) {
        GridAxis.requireFinite(lon0, lat0, orientation);
        Target given = new Target(
                new Cartography(projectionString, lon0, lat0, orientation),
                new GridAxis(xCount, x0, dx, yCount, y0, dy).checked(),
                elementCenterValues && !originInFirstElementCenter ? 0 : 0.5);
        aim(projectionString, datum -> given);
    }

    /**
     * Writes the target file, replacing any file of that name once the new one is whole. It moves the read position of
     * the source.
     *
     * @throws IllegalStateException if no target is set
     * @throws ProjectionException if a grid that is to be covered does not fit in the target's projection
     * @throws DfsException if a file cannot be read or written, or the target is the source
     */
    public void process() {
        Reprojector datum = getReprojector();
        datum.requireDatumOnly(sourceGrid.getProjection());
        Target aimed = Objects.requireNonNull(target).apply(datum);
        GridAxis grid = aimed.axis().asStored().checked();
        IDfsProjection projection = storedProjection(aimed);
        IDfsSpatialAxis axis = FACTORY.createAxisEqD2(
                MapProjection.isGeographical(projection.getWKTString()) ? EumUnit.DEGREE : EumUnit.METER,
                grid.xCount(),
                grid.x0(),
                grid.dx(),
                grid.yCount(),
                grid.y0(),
                grid.dy());
        Resampler resampler = new Resampler(
                PlacedGrid.of(sourceGrid, margin), datum, PlacedGrid.of(new Dfs2Grid(projection, axis), 0));
        new ResampledFile(source, projection, axis, (item, data) -> resample(resampler, item, data))
                .writeTo(targetPath);
    }

    private Object resample(Resampler resampler, IDfsItemInfo item, Object data) {
        DfsSimpleType type = item.getDataType();
        double deleteValue = source.getFileInfo().getDeleteValue(type);
        double outside = outsideValue != null ? outsideValue : deleteValue;
        try {
            return resampler.resample(type, data, interpolate, deleteValue, outside);
        } catch (IllegalArgumentException e) {
            throw new DfsException(
                    "Cannot write " + targetPath + ": the item \"" + item.getName() + "\" needs another outside value. "
                            + e.getMessage(),
                    e);
        }
    }

    private static IDfsProjection storedProjection(Target target) {
        Cartography given = target.origin();
        String text = given.getProjectionString();
        double move = (MapProjection.isLocal(text) ? 0 : 0.5) - target.inset();
        if (move == 0) {
            return FACTORY.createProjectionGeoOrigin(
                    text, given.getLonOrigin(), given.getLatOrigin(), given.getOrientation());
        }
        ProjPoint origin =
                given.xy2Proj(move * target.axis().dx(), move * target.axis().dy());
        Cartography moved =
                Cartography.createProjOrigin(text, origin.east(), origin.north(), given.getOrientationProj());
        return FACTORY.createProjectionGeoOrigin(
                text, moved.getLonOrigin(), moved.getLatOrigin(), moved.getOrientation());
    }

    private void cover(String projectionString, double orientation, Function<GridEnvelope, GridAxis> division) {
        GridAxis.requireFinite(orientation);
        aim(projectionString, datum -> {
            GridEnvelope box = new GridEnvelope(PlacedGrid.of(sourceGrid, margin), datum, orientation);
            return new Target(box.corner(), division.apply(box), 0);
        });
    }

    private void aim(String projectionString, Function<Reprojector, Target> newTarget) {
        sourceGrid.requireSpatial();
        reprojector = Reprojector.datumOnly(sourceGrid.getProjection().getProjectionString(), projectionString);
        target = newTarget;
    }
}
