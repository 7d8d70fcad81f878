package io.dfs4j.dfs.axis;

/** A regular grid. The value of cell (j, k) is at index {@code j + k * xCount}. */
public sealed interface IDfsAxisEqD2 extends IDfsSpatialAxis permits EquidistantAxis.D2 {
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

    /** {@return the number of values along y} */
    int getYCount();

    /** {@return where the grid starts along y, in the axis unit} */
    double getY0();

    /** Moves the grid along y. A file keeps the number as a float. */
    void setY0(double y0);

    /** {@return the distance between neighbours along y, in the axis unit} */
    double getDy();

    /** Stretches the grid along y. A file keeps the number as a float. */
    void setDy(double dy);

    @Override
    IDfsAxisEqD2 clone();
}
