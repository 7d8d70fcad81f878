package io.dfs4j.projections;

import java.util.Objects;

/**
 * The place and size of a regular grid, for {@link GridReprojector} and {@link GridInterpolator}, which read it when it
 * is given to them. Lengths are metres, or degrees if the projection is geographic. An instance is for one thread.
 */
public final class GridInfo {
    private String projectionString = "";
    private double lonOrigin;
    private double latOrigin;
    private double orientation;
    private double x0;
    private double dx;
    private double y0;
    private double dy;
    private int xCount;
    private int yCount;
    private boolean elementCenterValues = true;
    private boolean originInFirstElementCenter = true;

    /** A grid of cells with no projection and no size yet. */
    public GridInfo() {}

    /** The projection, as WKT or a short name. */
    public String getProjectionString() {
        return projectionString;
    }

    /** Sets what {@link #getProjectionString} gives. */
    public void setProjectionString(String projectionString) {
        this.projectionString = Objects.requireNonNull(projectionString, "projectionString");
    }

    /** The longitude of the origin, in degrees. */
    public double getLonOrigin() {
        return lonOrigin;
    }

    /** Sets what {@link #getLonOrigin} gives. */
    public void setLonOrigin(double lonOrigin) {
        this.lonOrigin = lonOrigin;
    }

    /** The latitude of the origin, in degrees. */
    public double getLatOrigin() {
        return latOrigin;
    }

    /** Sets what {@link #getLatOrigin} gives. */
    public void setLatOrigin(double latOrigin) {
        this.latOrigin = latOrigin;
    }

    /** The degrees clockwise from true north to the y-axis. */
    public double getOrientation() {
        return orientation;
    }

    /** Sets what {@link #getOrientation} gives. */
    public void setOrientation(double orientation) {
        this.orientation = orientation;
    }

    /** The offset of the grid from the origin along the x-axis. */
    public double getX0() {
        return x0;
    }

    /** Sets what {@link #getX0} gives. */
    public void setX0(double x0) {
        this.x0 = x0;
    }

    /** The spacing along the x-axis. */
    public double getDx() {
        return dx;
    }

    /** Sets what {@link #getDx} gives. */
    public void setDx(double dx) {
        this.dx = dx;
    }

    /** The offset of the grid from the origin along the y-axis. */
    public double getY0() {
        return y0;
    }

    /** Sets what {@link #getY0} gives. */
    public void setY0(double y0) {
        this.y0 = y0;
    }

    /** The spacing along the y-axis. */
    public double getDy() {
        return dy;
    }

    /** Sets what {@link #getDy} gives. */
    public void setDy(double dy) {
        this.dy = dy;
    }

    /** The number of values along the x-axis. */
    public int getXCount() {
        return xCount;
    }

    /** Sets what {@link #getXCount} gives. */
    public void setXCount(int xCount) {
        this.xCount = xCount;
    }

    /** The number of values along the y-axis. */
    public int getYCount() {
        return yCount;
    }

    /** Sets what {@link #getYCount} gives. */
    public void setYCount(int yCount) {
        this.yCount = yCount;
    }

    /** Whether values lie in cell centres, as at first, or else on nodes. */
    public boolean getElementCenterValues() {
        return elementCenterValues;
    }

    /** Sets what {@link #getElementCenterValues} gives. */
    public void setElementCenterValues(boolean elementCenterValues) {
        this.elementCenterValues = elementCenterValues;
    }

    /** Whether a grid of cells starts at the centre of its first cell, as at first, or else at its corner. */
    public boolean getOriginInFirstElementCenter() {
        return originInFirstElementCenter;
    }

    /** Sets what {@link #getOriginInFirstElementCenter} gives. */
    public void setOriginInFirstElementCenter(boolean originInFirstElementCenter) {
        this.originInFirstElementCenter = originInFirstElementCenter;
    }

    GridAxis axis() {
        return new GridAxis(xCount, x0, dx, yCount, y0, dy).checked();
    }

    /** How far inside the first cell the grid starts, in cells. A node counts as the centre of a cell. */
    double inset() {
        return elementCenterValues && !originInFirstElementCenter ? 0 : 0.5;
    }

    /** As {@link PlacedGrid#margin}. */
    double margin() {
        return elementCenterValues ? 0 : 0.5;
    }

    /** The same kind of grid, with no place or size. */
    GridInfo ofSameKind(String projection, int newXCount, int newYCount) {
        GridInfo grid = new GridInfo();
        grid.setProjectionString(projection);
        grid.xCount = newXCount;
        grid.yCount = newYCount;
        grid.elementCenterValues = elementCenterValues;
        grid.originInFirstElementCenter = originInFirstElementCenter;
        return grid;
    }
}
