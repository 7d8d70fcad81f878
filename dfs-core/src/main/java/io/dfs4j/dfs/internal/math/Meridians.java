package io.dfs4j.dfs.internal.math;

/** A meridian has one longitude if they count from -180, and may have another if they count from 0. */
public final class Meridians {
    private Meridians() {}

    public static double otherWayRound(double longitude) {
        return longitude + (longitude < 0 ? 360 : -360);
    }
}
