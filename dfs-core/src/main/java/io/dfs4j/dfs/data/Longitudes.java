package io.dfs4j.dfs.data;

/** Files count longitudes from -180 or from 0, and users as they like. */
final class Longitudes {
    private Longitudes() {}

    static double otherWayRound(double longitude) {
        return longitude + (longitude < 0 ? 360 : -360);
    }

    static Area wrap(Area area, CoordinateSystem system) {
        return system.isGeographic() ? (x, y) -> area.contains(x, y) || area.contains(otherWayRound(x), y) : area;
    }
}
