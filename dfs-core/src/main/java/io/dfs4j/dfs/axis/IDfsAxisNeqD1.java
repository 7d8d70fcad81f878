package io.dfs4j.dfs.axis;

/** A line through space, with one value at each of its points. */
public sealed interface IDfsAxisNeqD1 extends IDfsSpatialAxis permits PolylineAxis {
    /** {@return the axis' own array of points} Changing it, or a point, edits the axis. */
    Coords[] getCoordinates();

    /** Copies in new points, as many as there are now. */
    void setCoordinates(Coords[] coordinates);

    @Override
    IDfsAxisNeqD1 clone();
}
