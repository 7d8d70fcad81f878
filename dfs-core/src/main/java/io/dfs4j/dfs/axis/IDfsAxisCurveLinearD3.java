package io.dfs4j.dfs.axis;

/** A bent block, given by the position of each cell corner. */
public sealed interface IDfsAxisCurveLinearD3 extends IDfsSpatialAxis permits CornerAxis.CurveLinearD3 {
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

    /** {@return the number of cells along z} */
    int getZCount();

    /** {@return the axis' own array of the z of every cell corner, with the x direction running fastest} Changing it edits the axis. */
    double[] getZCoordinates();

    /** Copies in new z coordinates, as many as there are now. */
    void setZCoordinates(double[] coordinates);

    @Override
    IDfsAxisCurveLinearD3 clone();
}
