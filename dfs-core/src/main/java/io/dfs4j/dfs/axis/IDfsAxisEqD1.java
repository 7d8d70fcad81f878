package io.dfs4j.dfs.axis;

/** Evenly spaced values on a line. */
public sealed interface IDfsAxisEqD1 extends IDfsSpatialAxis permits EquidistantAxis.D1 {
    /** {@return the number of values along x} */
    int getXCount();

    /** {@return where the grid starts along x, in the axis unit} */
    double getX0();

    /** Moves the grid along x. A file keeps the number as a float. */
    void setX0(double x0);

    /** {@return the distance between neighbours along x, in the axis unit} */
    double getDx();

    /** Stretches the grid along x. A file keeps the number as a float. */
    void setDx(double dx);

    @Override
    IDfsAxisEqD1 clone();
}
