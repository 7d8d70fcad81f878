package io.dfs4j.dfs.data;

import io.dfs4j.dfs.dfsu.ElementLocator;
import io.dfs4j.dfs.internal.math.Meridians;
import java.util.OptionalInt;

/** Files count longitudes from -180 or from 0, and users as they like. */
final class Longitudes {
    private Longitudes() {}

    /** The element that holds a point, or {@link Geometry#OUTSIDE}. */
    static int find(ElementLocator locator, CoordinateSystem system, double x, double y) {
        OptionalInt element = locator.findElement(x, y);
        return (element.isEmpty() && system.isGeographic()
                        ? locator.findElement(Meridians.otherWayRound(x), y)
                        : element)
                .orElse(Geometry.OUTSIDE);
    }

    static Area wrap(Area area, CoordinateSystem system) {
        return system.isGeographic()
                ? (x, y) -> area.contains(x, y) || area.contains(Meridians.otherWayRound(x), y)
                : area;
    }
}
