package io.dfs4j.spark;

import io.dfs4j.dfs.axis.IDfsSpatialAxis;
import io.dfs4j.dfs.model.IDfsProjection;
import io.dfs4j.eum.EumUnit;
import io.dfs4j.eum.UnitConverter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Puts the cell centres of an equidistant grid on the map, where that takes no geodesy: in local and in geographic
 * coordinates, whose origin the header holds as it is. The rules are those of {@code Dfs2Grid} in dfs-projections.
 */
final class MapGrid {
    private MapGrid() {}

    /** Null if the grid is of another kind, in another projection, or not spatial, as that of a spectrum. */
    static @Nullable Geometry of(IDfsProjection projection, IDfsSpatialAxis axis) {
        String name = projection.getWKTString().strip();
        boolean local = name.equals("NON-UTM");
        // WKT can count in other units than degrees, which the origin in the header is in.
        boolean geographic = name.equals("LONG/LAT")
                || (name.startsWith("GEOGCS[") && name.toLowerCase(Locale.ROOT).contains("unit[\"degree\""));
        EvenGrid stored = EvenGrid.of(axis);
        if (stored == null || !(local || geographic)) {
            return null;
        }
        EvenGrid grid = stored;
        EumUnit unit = axis.getAxisUnit();
        EumUnit mapUnit = local ? EumUnit.METER : EumUnit.DEGREE;
        if (unit.isKnown() && !unit.equals(EumUnit.UNIT_UNDEFINED)) {
            if (unit.isConvertibleTo(mapUnit)) {
                grid = grid.times(new UnitConverter(unit, mapUnit).getFactor());
            } else if (!unit.isConvertibleTo(EumUnit.METER)) { // Most geographic axes say metres, and mean degrees.
                return null;
            }
        }
        // The origin is the first cell's corner in local coordinates, and its centre otherwise.
        double toCentre = local ? 0.5 : 0;
        if (repeatsOrigin(projection, grid, toCentre) || repeatsOrigin(projection, stored, toCentre)) {
            grid = grid.startingAt(0, 0);
        }
        return place(projection, grid.startingAt(grid.x0() + toCentre * grid.dx(), grid.y0() + toCentre * grid.dy()));
    }

    /** MIKE SHE and some scripts put the map position of the first cell in the axis' offset too. */
    private static boolean repeatsOrigin(IDfsProjection projection, EvenGrid grid, double toCentre) {
        double size = Math.hypot(grid.x0(), grid.y0());
        return distance(projection, grid, 0) < size / 10
                || Math.min(distance(projection, grid, toCentre), distance(projection, grid, toCentre - 0.5))
                        < size / 1000;
    }

    /** From the offset, taken as a map position, to the point that lies some cells up and right of the origin. */
    private static double distance(IDfsProjection projection, EvenGrid grid, double cells) {
        Geometry point = place(projection, grid.startingAt(cells * grid.dx(), cells * grid.dy()));
        return Math.hypot(
                grid.x0() - point.x().applyAsDouble(0), grid.y0() - point.y().applyAsDouble(0));
    }

    private static Geometry place(IDfsProjection projection, EvenGrid grid) {
        double east = projection.getLongitude();
        double north = projection.getLatitude();
        double sin = Math.sin(Math.toRadians(projection.getOrientation()));
        double cos = Math.cos(Math.toRadians(projection.getOrientation()));
        return new Geometry(
                index -> east + cos * grid.x(index) + sin * grid.y(index),
                index -> north - sin * grid.x(index) + cos * grid.y(index));
    }
}
