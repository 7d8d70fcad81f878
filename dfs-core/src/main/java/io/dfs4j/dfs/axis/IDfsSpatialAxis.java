package io.dfs4j.dfs.axis;

import io.dfs4j.eum.EumItem;
import io.dfs4j.eum.EumUnit;

/**
 * How many values an item has, and where they lie in the user coordinate system.
 *
 * <pre>{@code
 * if (item.getSpatialAxis() instanceof IDfsAxisEqD2 grid) {
 *     double width = grid.getXCount() * grid.getDx();
 * }
 * }</pre>
 *
 * <p>Values run along x first, then y, then z. The size of an axis is fixed; its unit and position can be edited.
 */
public sealed interface IDfsSpatialAxis
        permits IDfsAxisEqD0,
                IDfsAxisEqD1,
                IDfsAxisEqD2,
                IDfsAxisEqD3,
                IDfsAxisEqD4,
                IDfsAxisNeqD1,
                IDfsAxisNeqD2,
                IDfsAxisNeqD3,
                IDfsAxisCurveLinearD2,
                IDfsAxisCurveLinearD3 {
    /** {@return which of the ten interfaces this axis has} */
    SpaceAxisType getAxisType();

    /** {@return 0 for a single value, 1 for a line, 2 for a grid, and so on} */
    int getDimension();

    /** {@return the number of values in one record} */
    int getSizeOfData();

    /**
     * {@return the number of values along one direction, or 1 beyond the axis' own dimension}
     *
     * @param dimension 1 for x, 2 for y, 3 for z
     */
    int sizeOfDimension(int dimension);

    /** {@return the unit in which the file stores the coordinates} A unit conversion does not change it. */
    EumUnit getAxisUnit();

    /** Names another unit, and leaves the numbers as they are. */
    void setAxisUnit(EumUnit unit);

    /** {@return whether kind, size, unit and every number are the same} The unit of a single value is no matter. */
    boolean axisEquals(IDfsSpatialAxis other);

    /** {@return a deep copy that belongs to no file} */
    IDfsSpatialAxis clone();

    /**
     * Takes over the unit and the position of another axis. An equidistant one may have any size, and this keeps its own.
     *
     * @throws IllegalArgumentException if the other axis is of another kind, or lists another number of coordinates
     */
    default void updateFrom(IDfsSpatialAxis source) {
        if (this instanceof EquidistantAxis even && getAxisType() == source.getAxisType()) {
            even.take((SpatialAxis) source);
        } else if (!tryUpdate(source)) {
            throw new IllegalArgumentException("The axis " + this + " cannot take the position of " + source);
        }
    }

    /**
     * Takes over the unit and the position of another axis of the same kind and size.
     *
     * @return false, with nothing changed, if the other axis differs in kind or size
     */
    default boolean tryUpdate(IDfsSpatialAxis source) {
        return ((SpatialAxis) this).takeIfSameShape((SpatialAxis) source);
    }

    /**
     * {@return the same as {@link #tryUpdate}}
     *
     * @deprecated The method of this name in .NET never fails quietly. Port it with {@link #updateFrom}.
     */
    @Deprecated
    boolean update(IDfsSpatialAxis source);

    /** {@return the EUM type of the coordinates, by which UBG settings choose their unit} */
    EumItem geometryItemType();

    /**
     * {@return the position of every node, x running fastest} An equidistant axis has a node for each value, the first
     * at its origin; the other grids have one at each cell corner.
     */
    Coords[] createAllCoordinates();
}
