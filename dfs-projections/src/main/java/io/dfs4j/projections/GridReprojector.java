package io.dfs4j.projections;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Resamples arrays from one regular grid to another, in the same projection or another one. For a whole file there is
 * {@link Dfs2Reprojector}.
 *
 * <pre>{@code
 * GridReprojector grids = new GridReprojector(sourceInfo);
 * grids.setTarget("UTM-32", 0);
 * grids.initialize();
 * grids.convert(source, target, deleteValue, deleteValue);
 * }</pre>
 *
 * <p>Directions and vector components are not turned. Threads can share an instance once it is initialized.
 */
public final class GridReprojector {
    private static final int PIXEL = 4;

    private record Plan(Resampler resampler, GridAxis target, double margin) {}

    private final GridFrame source;
    private final GridInfo kind;
    private @Nullable GridInfo target;
    /** Set if the target is to be laid around the source. */
    private @Nullable Double coverOrientation;

    private @Nullable Reprojector reprojector;
    private @Nullable Plan plan;
    private boolean reprojectorIsGiven;
    private boolean doInterpolate;

    /**
     * For arrays on this grid.
     *
     * @throws ProjectionException if its projection is not supported
     * @throws IllegalArgumentException if its counts or spacings are not positive
     */
    public GridReprojector(GridInfo sourceInfo) {
        source = new GridFrame(sourceInfo);
        kind = sourceInfo.ofSameKind("", 0, 0);
    }

    /** As {@link #GridReprojector(GridInfo)}. The projection is checked either way. */
    public GridReprojector(GridInfo sourceInfo, boolean validateProjectionStrings) {
        this(sourceInfo);
    }

    /** Whether values are interpolated. At first they are not: each is the nearest one of the source. */
    public boolean getDoInterpolate() {
        return doInterpolate;
    }

    /** Chooses bilinear interpolation, by the rules of {@link Dfs2Reprojector#setInterpolate}. */
    public void setDoInterpolate(boolean doInterpolate) {
        this.doInterpolate = doInterpolate;
    }

    /** The target, or null if none is set. One that covers the source gets its place at {@link #initialize()}. */
    public @Nullable GridInfo getTargetGridInfo() {
        return target;
    }

    /** The conversion between the two datums, or null if there is none yet. A target in another projection gets a new one. */
    public @Nullable Reprojector getReprojector() {
        return reprojector;
    }

    /** Replaces the conversion between the datums, for all targets from now on. It must have the type {@code GEO_2_GEO}. */
    public void setReprojector(Reprojector reprojector) {
        this.reprojector = Objects.requireNonNull(reprojector, "reprojector");
        reprojectorIsGiven = true;
        plan = null;
    }

    /**
     * Aims at the smallest grid that covers the source, with the same numbers and kind of values.
     *
     * @param orientationProj degrees clockwise from projection north to the y-axis
     */
    public void setTarget(String projectionString, double orientationProj) {
        setTarget(
                projectionString,
                orientationProj,
                source.axis().xCount(),
                source.axis().yCount());
    }

    /** As {@link #setTarget(String, double)}, with these numbers of values. */
    public void setTarget(String projectionString, double orientationProj, int xCount, int yCount) {
        GridAxis.requireFinite(orientationProj);
        setTarget(kind.ofSameKind(projectionString, xCount, yCount));
        coverOrientation = orientationProj;
    }

    /** Aims at this grid, which {@link #initialize()} reads. */
    public void setTarget(GridInfo gridInfo) {
        String projection = gridInfo.getProjectionString();
        if (reprojector == null
                || !(reprojectorIsGiven
                        || reprojector.getProjectionStringTarget().equals(projection))) {
            reprojector = Reprojector.datumOnly(source.cartography().getProjectionString(), projection);
        }
        plan = null;
        target = gridInfo;
        coverOrientation = null;
    }

    /**
     * Finds where each value of the target lies in the source. Set datum shifts before this.
     *
     * @throws IllegalStateException if no target is set
     */
    public void initialize() {
        if (target == null || reprojector == null) {
            throw new IllegalStateException("Expected a call of setTarget first");
        }
        reprojector.requireDatumOnly(source.cartography().getProjection());
        if (coverOrientation != null) {
            cover(target, new GridEnvelope(source.placed(), reprojector, coverOrientation));
        }
        GridFrame aimed = new GridFrame(target);
        plan = new Plan(new Resampler(source.placed(), reprojector, aimed.placed()), aimed.axis(), aimed.margin());
    }

    /** As {@link #initialize()}. The flag is there for ported code, and has no effect. */
    public void initialize(boolean oneTimeConvert) {
        initialize();
    }

    /**
     * Fills {@code to} from {@code from}. Both run row by row from the lower left.
     *
     * @param undefinedValue the delete value of both
     * @param outsideValue what a point outside the source gets
     * @throws IllegalArgumentException if an array has not the size of its grid
     */
    public void convert(float[] from, float[] to, float undefinedValue, float outsideValue) {
        Plan ready = plan(from.length, to.length, 1);
        GridValues values = new GridValues(i -> from[i], source.axis().xCount(), undefinedValue);
        for (int i = 0; i < to.length; i++) {
            to[i] = (float) ready.resampler.valueOf(i, values, doInterpolate, outsideValue);
        }
    }

    /**
     * Fills one picture from another. A pixel is four bytes with alpha last, and the top row
     * comes first. Outside the source it is opaque black.
     *
     * @throws IllegalStateException if a grid has its values on nodes, since a pixel is a cell
     */
    public void convertBitmapData(byte[] from, byte[] to) {
        Plan ready = plan(from.length, to.length, PIXEL);
        if (source.margin() + ready.margin > 0) {
            throw new IllegalStateException("A pixel is a cell, so both grids of a picture need ElementCenterValues");
        }
        GridAxis axis = source.axis();
        for (int channel = 0; channel < PIXEL; channel++) {
            int offset = channel;
            GridValues values = new GridValues(
                    i -> Byte.toUnsignedInt(from[PIXEL * flipped(i, axis) + offset]), axis.xCount(), Double.NaN);
            int outside = channel == PIXEL - 1 ? 255 : 0;
            for (int i = 0; i < to.length / PIXEL; i++) {
                double value = ready.resampler.valueOf(flipped(i, ready.target), values, doInterpolate, outside);
                to[PIXEL * i + channel] = (byte) Math.round(value);
            }
        }
    }

    private Plan plan(int sourceLength, int targetLength, int perCell) {
        if (plan == null) {
            throw new IllegalStateException("Expected a call of initialize first");
        }
        source.axis().requireValues("source", sourceLength, perCell);
        plan.target.requireValues("target", targetLength, perCell);
        return plan;
    }

    private static int flipped(int cell, GridAxis axis) {
        return cell % axis.xCount() + axis.xCount() * (axis.yCount() - 1 - cell / axis.xCount());
    }

    /** Cells fill the box, whereas the outer nodes lie on its edges. */
    private static void cover(GridInfo grid, GridEnvelope box) {
        int fewer = grid.getElementCenterValues() ? 0 : 1;
        GridAxis steps = box.dividedInto(grid.getXCount() - fewer, grid.getYCount() - fewer)
                .checked();
        Cartography corner = box.corner();
        double inset = grid.inset() - grid.margin();
        GeoPoint origin = corner.xy2Geo(inset * steps.dx(), inset * steps.dy());
        grid.setLonOrigin(origin.lon());
        grid.setLatOrigin(origin.lat());
        grid.setOrientation(corner.getTrueNorth(inset * steps.dx(), inset * steps.dy()));
        grid.setDx(steps.dx());
        grid.setDy(steps.dy());
    }
}
