package io.dfs4j.dfs.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A point of a reach at which the model computes. Levels are in {@link Network#levelUnit}.
 *
 * @param kind what is computed there; the kinds need not alternate along a reach
 * @param chainage the distance along the river or pipe, in {@link Network#chainageUnit}
 * @param x the easting, in the file's projection
 * @param y the northing
 * @param bottomLevel the bed or invert
 * @param leftBankLevel the top of the left bank, or NaN
 * @param rightBankLevel the top of the right bank, or NaN
 * @param crossSection null where the point has none
 * @param structures those that stand on the point
 */
public record GridPoint(
        Kind kind,
        double chainage,
        double x,
        double y,
        double bottomLevel,
        double leftBankLevel,
        double rightBankLevel,
        @Nullable CrossSection crossSection,
        List<Structure> structures) {

    /** Copies the list. */
    public GridPoint {
        structures = List.copyOf(structures);
    }

    /** The kinds of grid point. */
    public enum Kind {
        /** An h point. */
        WATER_LEVEL,
        /** A Q point. A res11 file calls its structures so too. */
        DISCHARGE,
        /** A Q point with structures. */
        STRUCTURE,
        /** A point of a routed reach. */
        ROUTING,
        /** A kind that has not been seen in a file. */
        OTHER
    }
}
