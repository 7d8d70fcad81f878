package io.dfs4j.dfs.axis;

/** A point in the user coordinate system of a file. */
public interface IDfsCoordinate {
    /** {@return the first coordinate, in the axis unit} */
    float getX();

    /** {@return the second coordinate, in the axis unit} */
    float getY();

    /** {@return the height, in the axis unit} */
    float getZ();
}
