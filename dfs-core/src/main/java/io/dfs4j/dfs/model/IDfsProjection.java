package io.dfs4j.dfs.model;

/**
 * Where a file lies: a map projection, and the origin and rotation of the user coordinate system in which its axes are
 * given. The text is only stored here; {@code dfs-projections} computes with it.
 */
public interface IDfsProjection {
    /** {@return whether there is a projection at all} */
    ProjectionType getType();

    /** {@return WKT, a short name such as {@code UTM-33}, {@code LONG/LAT} or {@code NON-UTM}, or empty if undefined} */
    String getWKTString();

    /** Names another projection, and leaves all numbers as they are. */
    void setWKTString(String wktString);

    /** {@return the longitude of the user origin, in degrees} For {@code NON-UTM} it is an x coordinate. */
    double getLongitude();

    /** Moves the user origin east or west. */
    void setLongitude(double longitude);

    /** {@return the latitude of the user origin, in degrees} For {@code NON-UTM} it is a y coordinate. */
    double getLatitude();

    /** Moves the user origin north or south. */
    void setLatitude(double latitude);

    /** {@return the compass heading of the user y axis: degrees clockwise from true north} */
    double getOrientation();

    /** Turns the user coordinate system to this compass heading. */
    void setOrientation(double orientation);
}
