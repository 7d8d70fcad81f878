package io.dfs4j.dfs.axis;

/** A rectangular grid whose rows and columns differ in width. */
public sealed interface IDfsAxisNeqD2 extends IDfsSpatialAxis permits CornerAxis.NeqD2 {
    /** {@return the number of cells along x} */
    int getXCount();

    /** {@return the axis' own array of the cell edges along x, one more than there are cells} Changing it edits the axis. */
    double[] getXCoordinates();

    /** Copies in new x coordinates, as many as there are now. */
    void setXCoordinates(double[] coordinates);

    /** {@return the number of cells along y} */
    int getYCount();

    /** {@return the axis' own array of the cell edges along y, one more than there are cells} Changing it edits the axis. */
    double[] getYCoordinates();

    /** Copies in new y coordinates, as many as there are now. */
    void setYCoordinates(double[] coordinates);

    @Override
    IDfsAxisNeqD2 clone();
}
