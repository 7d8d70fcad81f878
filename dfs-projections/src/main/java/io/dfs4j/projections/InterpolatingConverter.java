package io.dfs4j.projections;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for a slow conversion of points within an area: it converts the nodes of a lattice once, and interpolates
 * between them.
 *
 * <pre>{@code
 * InterpolatingConverter fast = new InterpolatingConverter(reprojector::convert);
 * fast.setupArea(300_000, 6_000_000, 400_000, 6_100_000);
 * fast.setupGridSpacing(5_000, 5_000);
 * fast.initialize();
 * XyPoint point = fast.convert(340_000, 6_050_000);
 * }</pre>
 *
 * <p>A call out of this order is an {@link IllegalStateException}. Threads can share an initialized instance.
 */
public final class InterpolatingConverter {
    /** The exact conversion of a point. */
    @FunctionalInterface
    public interface Conversion {
        /** Converts one point. */
        XyPoint convert(double x, double y);
    }

    /** Intervals; keeps rounding errors from moving a point off the far edges. */
    private static final double SLACK = 1e-6;

    private final Conversion conversion;
    private @Nullable ProjArea area;
    private @Nullable GridAxis lattice;
    private XyPoint @Nullable [] nodes;

    /** Starts with no area. */
    public InterpolatingConverter(Conversion conversion) {
        this.conversion = Objects.requireNonNull(conversion, "conversion");
    }

    /** Sets the area and the lattice at once: its first node, its spacing and its numbers of nodes, two or more. */
    public void setupGrid(double x0, double y0, double dx, double dy, int xCount, int yCount) {
        setupArea(x0, y0, x0 + dx * (xCount - 1), y0 + dy * (yCount - 1));
        lay(dx, dy, xCount - 1, yCount - 1);
    }

    /** Sets the area by its lower left and upper right corners. A spacing or a size must follow. */
    public void setupArea(double x0, double y0, double x1, double y1) {
        if (!(x1 > x0 && y1 > y0)) {
            throw new IllegalArgumentException(
                    "The area from (" + x0 + ", " + y0 + ") to (" + x1 + ", " + y1 + ") is empty");
        }
        area = new ProjArea(x0, y0, x1, y1);
        lattice = null;
        nodes = null;
    }

    /** Lays a lattice of this spacing from the lower left corner, as far as it takes to cover the area. */
    public void setupGridSpacing(double dx, double dy) {
        lay(dx, dy, (int) Math.ceil(width() / dx), (int) Math.ceil(height() / dy));
    }

    /** Divides the area into so many intervals. */
    public void setupGridSize(int xIntervals, int yIntervals) {
        lay(width() / xIntervals, height() / yIntervals, xIntervals, yIntervals);
    }

    /** The largest error, in converted units, in a cell of this size at the area's centre. Others may have more. */
    public double calculateErrorEstimate(double dx, double dy) {
        InterpolatingConverter cell = new InterpolatingConverter(conversion);
        double x0 = area().x0() + (width() - dx) / 2;
        double y0 = area().y0() + (height() - dy) / 2;
        cell.setupGrid(x0, y0, dx, dy, 2, 2);
        cell.initialize();
        double worst = 0;
        for (int j = 0; j <= 2; j++) {
            for (int k = 0; k <= 2; k++) {
                XyPoint exact = conversion.convert(x0 + j * dx / 2, y0 + k * dy / 2);
                XyPoint near = cell.convert(x0 + j * dx / 2, y0 + k * dy / 2);
                worst = Math.max(worst, Math.hypot(exact.x() - near.x(), exact.y() - near.y()));
            }
        }
        return worst;
    }

    /** A spacing within two limits, and within the area, whose {@link #calculateErrorEstimate} is near {@code maxError}. */
    public double calculateGridSizeFromErrorEstimate(double maxError, double minGridsize, double maxGridsize) {
        double size = Math.min(maxGridsize, Math.min(width(), height()));
        // The error of bilinear interpolation grows with the square of the spacing.
        double error = calculateErrorEstimate(size, size);
        return error <= maxError ? size : Math.max(minGridsize, size * Math.sqrt(maxError / error));
    }

    /** Converts the nodes of the lattice. */
    public void initialize() {
        if (lattice == null) {
            throw new IllegalStateException("Expected a call of setupGrid, setupGridSize or setupGridSpacing first");
        }
        XyPoint[] converted = new XyPoint[lattice.xCount() * lattice.yCount()];
        for (int k = 0; k < lattice.yCount(); k++) {
            for (int j = 0; j < lattice.xCount(); j++) {
                converted[j + lattice.xCount() * k] =
                        conversion.convert(lattice.x0() + j * lattice.dx(), lattice.y0() + k * lattice.dy());
            }
        }
        nodes = converted;
    }

    /**
     * Converts a point. As in .NET, it is extrapolated less than one interval left of or below the lattice. NaN gives NaN.
     *
     * @throws IllegalArgumentException if the point lies elsewhere outside
     */
    public XyPoint convert(double x, double y) {
        if (lattice == null || nodes == null) {
            throw new IllegalStateException("Expected a call of initialize first");
        }
        double j = (x - lattice.x0()) / lattice.dx();
        double k = (y - lattice.y0()) / lattice.dy();
        if (j <= -1 || k <= -1 || j > lattice.xCount() - 1 + SLACK || k > lattice.yCount() - 1 + SLACK) {
            throw new IllegalArgumentException("The point (" + x + ", " + y + ") lies outside " + area);
        }
        int column = Math.min((int) j, lattice.xCount() - 2);
        int row = Math.min((int) k, lattice.yCount() - 2);
        int below = column + lattice.xCount() * row;
        int above = below + lattice.xCount();
        return between(
                between(nodes[below], nodes[below + 1], j - column),
                between(nodes[above], nodes[above + 1], j - column),
                k - row);
    }

    private static XyPoint between(XyPoint a, XyPoint b, double part) {
        return new XyPoint(a.x() + part * (b.x() - a.x()), a.y() + part * (b.y() - a.y()));
    }

    private void lay(double dx, double dy, int xIntervals, int yIntervals) {
        lattice = new GridAxis(xIntervals + 1, area().x0(), dx, yIntervals + 1, area().y0(), dy).checked();
        nodes = null;
    }

    private ProjArea area() {
        if (area == null) {
            throw new IllegalStateException("Expected a call of setupArea first");
        }
        return area;
    }

    private double width() {
        return area().x1() - area().x0();
    }

    private double height() {
        return area().y1() - area().y0();
    }
}
