package io.dfs4j.dfs.axis;

/** A bent grid, given by the position of each cell corner. */
public sealed interface IDfsAxisCurveLinearD2 extends IDfsSpatialAxis permits CornerAxis.CurveLinearD2 {
    /** {@return the number of cells along x} */
    int getXCount();

    /** {@return the axis' own array of the x of every cell corner, with the x direction running fastest} Changing it edits the axis. */
    double[] getXCoordinates();

    /** Copies in new x coordinates, as many as there are now. */
    void setXCoordinates(double[] coordinates);

    /** {@return the number of cells along y} */
    int getYCount();

    /** {@return the axis' own array of the y of every cell corner, with the x direction running fastest} Changing it edits the axis. */
    double[] getYCoordinates();

    /** Copies in new y coordinates, as many as there are now. */
    void setYCoordinates(double[] coordinates);

    /** {@return a copy of the corners' x, indexed {@code [j][k]}} */
    double[][] xCoordinatesTo2D();

    /** {@return a copy of the corners' y, indexed {@code [j][k]}} */
    double[][] yCoordinatesTo2D();

    @Override
    IDfsAxisCurveLinearD2 clone();
}
