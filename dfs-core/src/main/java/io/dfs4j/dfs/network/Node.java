package io.dfs4j.dfs.network;

/**
 * A place where reaches meet or end. Levels are in {@link Network#levelUnit}, and NaN where the kind has none.
 *
 * @param id text, even when it is all digits
 * @param kind what stands there
 * @param x the easting, in the file's projection
 * @param y the northing
 * @param bottomLevel the invert
 * @param groundLevel the level of the cover
 * @param criticalLevel the level that the modeller does not want reached; infinite if none is set
 * @param diameter the diameter of a manhole
 */
public record Node(
        String id,
        Kind kind,
        double x,
        double y,
        double bottomLevel,
        double groundLevel,
        double criticalLevel,
        double diameter) {

    /** The kinds of node. */
    public enum Kind {
        /** A junction or an end of a river, with no levels. */
        PLAIN,
        /** A manhole. */
        MANHOLE,
        /** Where water leaves a sewer. */
        OUTLET,
        /** A basin. */
        BASIN,
        /** Where a weir or a pump sends water out of the model. */
        STRUCTURE_OUTLET,
        /** Where pipes meet with no manhole. */
        SEWER_JUNCTION
    }
}
