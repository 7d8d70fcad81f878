package io.dfs4j.projections;

import java.util.List;
import java.util.Locale;

/** The order and the signs in which a projection gives its easting and northing. */
record Axes(boolean northFirst, int eastSign, int northSign) {
    static final Axes EAST_NORTH = new Axes(false, 1, 1);

    static Axes of(List<Wkt> axes) {
        List<String> ways =
                axes.stream().map(axis -> axis.text(1).toUpperCase(Locale.ROOT)).toList();
        if (ways.isEmpty()) {
            return EAST_NORTH;
        }
        int east = Math.max(ways.indexOf("EAST"), ways.indexOf("WEST"));
        int north = Math.max(ways.indexOf("NORTH"), ways.indexOf("SOUTH"));
        if (ways.size() != 2 || east < 0 || north < 0) {
            throw new ProjectionException("the axis directions " + ways + " are not supported");
        }
        return new Axes(north == 0, ways.contains("EAST") ? 1 : -1, ways.contains("NORTH") ? 1 : -1);
    }

    ProjPoint apply(double east, double north) {
        return northFirst
                ? new ProjPoint(northSign * north, eastSign * east)
                : new ProjPoint(eastSign * east, northSign * north);
    }

    ProjPoint revert(double first, double second) {
        return northFirst
                ? new ProjPoint(eastSign * second, northSign * first)
                : new ProjPoint(eastSign * first, northSign * second);
    }
}
