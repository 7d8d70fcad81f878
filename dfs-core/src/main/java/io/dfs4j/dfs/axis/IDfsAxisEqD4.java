package io.dfs4j.dfs.axis;

/** A regular grid in four dimensions. The format has no block for it, so no file can hold one. */
public sealed interface IDfsAxisEqD4 extends IDfsSpatialAxis permits EquidistantAxis.D4 {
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

    /** {@return the number of values along z} */
    int getZCount();

    /** {@return where the grid starts along z, in the axis unit} */
    double getZ0();

    /** Moves the grid along z. A file keeps the number as a float. */
    void setZ0(double z0);

    /** {@return the distance between neighbours along z, in the axis unit} */
    double getDz();

    /** Stretches the grid along z. A file keeps the number as a float. */
    void setDz(double dz);

    /** {@return the number of values along f} */
    int getFCount();

    /** {@return where the grid starts along f, in the axis unit} */
    double getF0();

    /** Moves the grid along f. A file keeps the number as a float. */
    void setF0(double f0);

    /** {@return the distance between neighbours along f, in the axis unit} */
    double getDf();

    /** Stretches the grid along f. A file keeps the number as a float. */
    void setDf(double df);

    @Override
    IDfsAxisEqD4 clone();
}
