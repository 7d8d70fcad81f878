package io.dfs4j.dfs.data;

import io.dfs4j.dfs.internal.items.DetachedItems;

/** One value for each item and step: the time series of a dfs0. */
public final class PointGeometry extends Geometry {
    /** The geometry of any series. */
    public static final PointGeometry SERIES = new PointGeometry();

    private PointGeometry() {}

    @Override
    public int size() {
        return 1;
    }

    @Override
    public String extension() {
        return "dfs0";
    }

    @Override
    void compare(Geometry other, Differences found) {}

    @Override
    StoredGeometry store() {
        return StoredGeometry.bare(item -> DetachedItems.pointAxis());
    }

    @Override
    public String toString() {
        return "a time series";
    }
}
